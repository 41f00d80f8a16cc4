version: 1
title: The two rules on the tensors of family ℐ
description: >
  Panagiotas 2020, section 4.2.2.2: the best of ten runs with Rule 1 alone, and how often that rule applied, both over n.
  The tensor has the entry (2, 1, …, 1), where the thesis prints one that is there already.

  The best of ten runs varies in a way that those ten do not show. So the full profile takes five such tens, and a cell is their mean.
problem: hypergraph
instances:
  - {generator: family-i, with: {d: [3, 6], n: [1000, 2000, 4000]}}
pipelines:
  KarpSipserH_R1: [karp-sipser: {rules: 1}]
  KarpSipserH: [karp-sipser]
repeat: {KarpSipserH_R1: 10}
profiles:
  quick: {with: {n: 1000}, samples: 3, jobs: 2}
  full: {samples: 5}
costs: {full: 5m}
tables:
  - id: table-4.3
    title: "Table 4.3: Rule 1 alone"
    rows: [d, n]
    columns:
      - {id: r1, pipeline: KarpSipserH_R1, label: quality, metric: share, per-instance: max, published: [0.85, 0.87, 0.75, 0.80, 0.80, 0.84],
         note: &tail "The best of ten runs is itself very uneven. In 30 such tens at d = 3 and n = 1000, it ranges from 0.77 to 0.91,
           and the uses of Rule 1 from 0.19 to 0.66. The thesis's six cells scatter alike, with no trend in n or d."}
      - {id: uses, pipeline: KarpSipserH_R1, label: Rule 1 over n, metric: rule1 * share / objective, per-instance: max, published: [0.47, 0.56, 0.17, 0.31, 0.30, 0.45], note: *tail}
      - {id: ks, pipeline: KarpSipserH, label: quality, metric: share, published: [1.00, 1.00, 1.00, 1.00, 1.00, 1.00]}
    chart: {type: scatter, y-label: over n}
claims:
  - {text: "On average, Rule 1 alone falls 13% to 25% short of both rules.", holds: "mean(r1) >= 0.75 * mean(ks) && mean(r1) <= 0.87 * mean(ks)"}
