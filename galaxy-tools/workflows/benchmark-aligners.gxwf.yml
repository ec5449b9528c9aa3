class: GalaxyWorkflow
label: Benchmark aligners on a collection
doc: >-
  Aligns each family of a collection with Crisol and with MAFFT, scores each alignment against the family's reference,
  and joins the scores into one comparison. To add an aligner, map it over the families and add it to the list step.
license: MIT
inputs:
  families:
    type: collection
    collection_type: list
    doc: Unaligned sequences, one FASTA dataset for each family.
  references:
    type: collection
    collection_type: list
    doc: The trusted alignment of each family, in the same order.
outputs:
  results:
    outputSource: join/output
  summary:
    outputSource: join/summary
  report:
    outputSource: join/report
steps:
  crisol:
    tool_id: crisol_align
    in:
      input: families
  mafft:
    tool_id: test_mafft
    in:
      input: families
  list:
    tool_id: __BUILD_LIST__
    tool_version: 1.2.0
    state:
      datasets:
        - input: {$link: crisol/output}
          id_cond: {id_select: manual, identifier: Crisol}
        - input: {$link: mafft/output}
          id_cond: {id_select: manual, identifier: MAFFT}
  compare:
    tool_id: crisol_compare
    in:
      alignments: list/output
      reference: references
  join:
    tool_id: crisol_benchmark_join
    state:
      extra_outputs: [summary, report]
    in:
      tables: compare/output
