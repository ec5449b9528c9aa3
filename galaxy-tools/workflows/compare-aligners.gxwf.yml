class: GalaxyWorkflow
label: Compare Crisol and MAFFT with a reference
doc: Aligns the same sequences with Crisol and with MAFFT, and gives each result's SP and TC against a trusted alignment.
license: MIT
inputs:
  sequences:
    type: data
    doc: Unaligned sequences, as FASTA.
  reference:
    type: data
    doc: A trusted alignment of all or some of them.
outputs:
  comparison:
    outputSource: compare/output
steps:
  crisol:
    tool_id: crisol_align
    in:
      input: sequences
    out:
      output:
        rename: Crisol
  mafft:
    tool_id: test_mafft
    in:
      input: sequences
    out:
      output:
        rename: MAFFT
  compare:
    tool_id: crisol_compare
    in:
      alignments:
        source: [crisol/output, mafft/output]
      reference: reference
