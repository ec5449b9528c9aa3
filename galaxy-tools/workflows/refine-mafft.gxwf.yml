class: GalaxyWorkflow
label: Refine a MAFFT alignment
doc: Aligns with MAFFT, refines the result by annealing, and scores and reports the alignment before and after.
license: MIT
inputs:
  sequences:
    type: data
    doc: Unaligned sequences, as FASTA.
outputs:
  refined:
    outputSource: refine/output
  progress:
    outputSource: refine/plot
  score_before:
    outputSource: score_mafft/output
  score_after:
    outputSource: score_refined/output
  before_and_after:
    outputSource: compare/output
steps:
  mafft:
    tool_id: test_mafft
    in:
      input: sequences
    out:
      output:
        rename: Before
  refine:
    tool_id: crisol_anneal
    state:
      refine: true
      extra_outputs: [plot]
    in:
      input: mafft/output
    out:
      output:
        rename: After
  score_mafft:
    tool_id: crisol_score_consistency
    in:
      alignment: mafft/output
  score_refined:
    tool_id: crisol_score_consistency
    in:
      alignment: refine/output
  compare:
    tool_id: crisol_report
    in:
      alignments:
        source: [mafft/output, refine/output]
