- doc: Annealing raises the consistency of MAFFT's alignment, which the report shows by setting the better score in bold.
  job:
    sequences:
      class: File
      path: ../../test-data/galaxy-family.fasta
      filetype: fasta
  outputs:
    refined:
      asserts:
        - that: has_text_matching
          expression: '(?m)^>s1\n-*H-*T-*V-*A-*K'
    progress:
      asserts:
        - that: has_text
          text: '>Temperature<'
    score_before:
      asserts:
        - that: has_text_matching
          expression: '(?m)^score\t0\.[6-9]\d+$'
    score_after:
      asserts:
        - that: has_text_matching
          expression: '(?m)^score\t0\.[7-9]\d+$'
    before_and_after:
      asserts:
        - that: has_text_matching
          expression: '>Before</a>.*>After</a>'
        - that: has_text_matching
          expression: 'Consistency score</td><td[^>]*>0\.\d+</td><td[^>]*><b>0\.\d+</b>'
