- doc: The two alpha haemoglobins are sisters, and so are the two globins that are no haemoglobin.
  job:
    sequences:
      class: File
      path: ../../test-data/globins.fasta
      filetype: fasta
  outputs:
    alignment:
      asserts:
        has_text:
          text: ">LGB2_LUPLU leghaemoglobin"
    tree:
      asserts:
        - that: has_text_matching
          expression: '\(HBA_H\w+:[\d.]+,HBA_H\w+:[\d.]+[,)]'
        - that: has_text_matching
          expression: '\((MYG|LGB2)_\w+:[\d.]+,(MYG|LGB2)_\w+:[\d.]+[,)]'
