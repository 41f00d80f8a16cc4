version: 1
title: Karp–Sipser on random 2-out graphs
description: >
  Panagiotas 2020, section 2.2.5.2. Every vertex of a 2-out graph has degree two or more, so only Rule 2
  applies at the start. A cell is the share of runs that find a perfect matching: 20 graphs, four runs each.
problem: bipartite
instances:
  - generator: k-out
    with: {n: [10000, 25000, 50000], k: 2}
    samples: 20
pipelines:
  KS_R1: [karp-sipser: {rules: 1}]
  KS: [karp-sipser: {merge: plain}]
repeat: 4
profiles:
  quick: {repeat: 1, jobs: 2}
tables:
  - id: table-2.2
    title: "Table 2.2: perfect matchings found in 2-out graphs"
    rows: [n]
    columns:
      # Printed as 0. One unit of that digit would let any share match.
      - {id: r1, pipeline: KS_R1, metric: perfect, published: [0.00, 0.00, 0.00]}
      - {id: r1_worst, pipeline: KS_R1, metric: quality, stat: min}
      - {id: ks, pipeline: KS, metric: perfect, published: [0.68, 0.64, 0.56]}
      - {id: ks_worst, pipeline: KS, metric: quality, stat: min}
    chart: {type: bar, columns: [r1, ks], y-label: share of runs with a perfect matching}
claims:
  - {text: Both variants always match more than 99% of the maximum., each: r1_worst > 0.99 && ks_worst > 0.99}
