class: GalaxyWorkflow
label: Align, then build a tree
doc: Aligns proteins with Crisol, and infers their phylogeny with FastTree.
license: MIT
inputs:
  sequences:
    type: data
    doc: Unaligned proteins.
outputs:
  alignment:
    outputSource: align/output
  tree:
    outputSource: infer/output
steps:
  align:
    tool_id: crisol_align
    in:
      input: sequences
  infer:
    tool_id: test_fasttree
    in:
      input: align/output
