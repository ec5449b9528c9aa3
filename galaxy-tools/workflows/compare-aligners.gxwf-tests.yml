- doc: On a simulated family, whose true alignment is known, both aligners get most pairs right and neither gets all.
  job:
    sequences:
      class: File
      path: ../../test-data/galaxy-family.fasta
      filetype: fasta
    reference:
      class: File
      path: ../../test-data/galaxy-family-true.fasta
      filetype: fasta
  outputs:
    comparison:
      asserts:
        - that: has_text_matching
          expression: '(?m)^Crisol\t0\.[7-9]\d+\t0\.[5-9]\d+\t'
        - that: has_text_matching
          expression: '(?m)^MAFFT\t0\.[7-9]\d+\t0\.[5-9]\d+\t'
