- doc: Two aligners on two simulated families give four rows, named by family and aligner.
  job:
    families:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: close, path: ../../test-data/suite/in/close.fasta, filetype: fasta}
        - {class: File, identifier: distant, path: ../../test-data/suite/in/distant.fasta, filetype: fasta}
    references:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: close, path: ../../test-data/suite/ref/close.fasta, filetype: fasta}
        - {class: File, identifier: distant, path: ../../test-data/suite/ref/distant.fasta, filetype: fasta}
  outputs:
    results:
      asserts:
        - {that: has_n_lines, n: 5}
        - {that: has_text_matching, expression: '(?m)^close\tMAFFT\t1\tok\t(0\.9|1\.0)'}
        - {that: has_text_matching, expression: '(?m)^distant\tCrisol\t1\tok\t0\.[7-9]'}
    summary:
      asserts:
        - {that: has_text_matching, expression: '(?m)^Crisol\tall\t2\t2\t0\t0\.[89]'}
    report:
      asserts:
        - {that: has_text, text: Paired differences}
