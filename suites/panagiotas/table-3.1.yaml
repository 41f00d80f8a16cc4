version: 1
title: One-Out and its variants on real graphs
description: >
  Panagiotas 2020, section 3.2.1: Table 3.1 and Figures 3.1 and 3.2. U is uniform sampling and St is t iterations
  of scaling. Max is a maximum matching of the sample, KS_R1 is Karp–Sipser with Rule 1 on it, and + makes the
  result maximal in the whole graph. The statistics are over each graph's mean of five runs.

  The thesis takes the 115 square SuiteSparse matrices that have 50,000 to 100,000 rows and, made symmetric and
  without their diagonal, no empty row. The first table applies that rule to the data folder. The others are on
  stand-ins: generated graphs, and all square matrices in the data folder.
problem: general
instances:
  - {dataset: "suitesparse:*/*", fetch: rows == cols && rows >= 50000 && rows <= 100000}
  - {generator: geometric, with: {n: 10000, degree: [6, 15]}, stand-in: true}
  - {generator: gnp, with: {n: 10000, degree: [4, 10]}, stand-in: true}
  - {generator: grid, with: {width: 100}, stand-in: true}
  - {generator: rmat, with: {scale: 13}, stand-in: true}
pipelines:
  KS_R1: [karp-sipser: {rules: 1}]
  1-out U-Max: [k-out: {k: 1}, auto]
  1-out S1-KS_R1: [scale: {iterations: 1}, one-out]
  1-out S5-KS_R1: [scale: {iterations: 5}, one-out]
  1-out S10-KS_R1: [scale: {iterations: 10}, one-out]
  1-out S1-KS_R1+: [scale: {iterations: 1}, one-out, maximal]
  1-out S5-KS_R1+: [scale: {iterations: 5}, one-out, maximal]
  1-out S10-KS_R1+: [scale: {iterations: 10}, one-out, maximal]
  (1+1/e)-out U-Max: [k-out: {k: 1, again: true}, auto]
  (1+1/e)-out S1-Max: [scale: {iterations: 1}, k-out: {k: 1, again: true}, auto]
  (1+1/e)-out S5-Max: [scale: {iterations: 5}, k-out: {k: 1, again: true}, auto]
  (1+1/e)-out S10-Max: [scale: {iterations: 10}, k-out: {k: 1, again: true}, auto]
  (1+1/e)-out S1-KS_R1: [scale: {iterations: 1}, k-out: {k: 1, again: true}, karp-sipser: {rules: 1}]
  (1+1/e)-out S5-KS_R1: [scale: {iterations: 5}, k-out: {k: 1, again: true}, karp-sipser: {rules: 1}]
  (1+1/e)-out S10-KS_R1: [scale: {iterations: 10}, k-out: {k: 1, again: true}, karp-sipser: {rules: 1}]
  (1+1/e)-out S1-KS_R1+: [scale: {iterations: 1}, k-out: {k: 1, again: true}, karp-sipser: {rules: 1}, maximal]
  (1+1/e)-out S5-KS_R1+: [scale: {iterations: 5}, k-out: {k: 1, again: true}, karp-sipser: {rules: 1}, maximal]
  (1+1/e)-out S10-KS_R1+: [scale: {iterations: 10}, k-out: {k: 1, again: true}, karp-sipser: {rules: 1}, maximal]
  2-out U-Max: [k-out: {k: 2}, auto]
  2-out S1-Max: [scale: {iterations: 1}, k-out: {k: 2}, auto]
  2-out S5-Max: [scale: {iterations: 5}, k-out: {k: 2}, auto]
  2-out S10-Max: [scale: {iterations: 10}, k-out: {k: 2}, auto]
  2-out S1-KS_R1: [scale: {iterations: 1}, k-out: {k: 2}, karp-sipser: {rules: 1}]
  2-out S5-KS_R1: [scale: {iterations: 5}, k-out: {k: 2}, karp-sipser: {rules: 1}]
  2-out S10-KS_R1: [scale: {iterations: 10}, k-out: {k: 2}, karp-sipser: {rules: 1}]
  2-out S1-KS_R1+: [scale: {iterations: 1}, k-out: {k: 2}, karp-sipser: {rules: 1}, maximal]
  2-out S5-KS_R1+: [scale: {iterations: 5}, k-out: {k: 2}, karp-sipser: {rules: 1}, maximal]
  2-out S10-KS_R1+: [scale: {iterations: 10}, k-out: {k: 2}, karp-sipser: {rules: 1}, maximal]
repeat: 5
profiles:
  quick: {with: {n: 3000, width: 50, scale: 11}, repeat: 1, jobs: 2}
costs: {data: 1GB}
tables:
  - id: table-3.1
    title: "Table 3.1: quality on real graphs"
    rows: [pipeline]
    where: {stand-in: false}
    if: vertices >= 50000 && vertices <= 100000 && min_degree > 0
    columns:
      - <<: &min {id: q_min, label: min, metric: quality, per-instance: mean, stat: min}
        published-instances: 115
        published: [0.880, 0.168, 0.479, 0.839, 0.858, 0.836, 0.865, 0.888, 0.251, 0.642, 0.918, 0.934, 0.642, 0.918, 0.934, 0.857, 0.925, 0.939, 0.254, 0.652, 0.952, 0.968, 0.651, 0.945, 0.947, 0.860, 0.950, 0.952]
      - <<: &max {id: q_max, label: max, metric: quality, per-instance: mean, stat: max}
        published-instances: 115
        published: [1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000]
      - <<: &mean {id: q_mean, label: mean, metric: quality, per-instance: mean, stat: mean}
        published-instances: 115
        published: [0.980, 0.846, 0.869, 0.885, 0.889, 0.951, 0.958, 0.961, 0.952, 0.967, 0.977, 0.980, 0.963, 0.972, 0.975, 0.972, 0.978, 0.980, 0.972, 0.987, 0.995, 0.996, 0.974, 0.982, 0.984, 0.980, 0.984, 0.986]
      - <<: &geomean {id: q_geomean, label: geomean, metric: quality, per-instance: mean, stat: geomean}
        published-instances: 115
        published: [0.980, 0.837, 0.866, 0.884, 0.888, 0.950, 0.957, 0.961, 0.945, 0.966, 0.977, 0.979, 0.962, 0.972, 0.975, 0.972, 0.978, 0.980, 0.966, 0.986, 0.995, 0.996, 0.974, 0.982, 0.983, 0.979, 0.984, 0.986]
      - <<: &median {id: q_median, label: median, metric: quality, per-instance: mean, stat: median}
        published-instances: 115
        published: [0.988, 0.858, 0.863, 0.865, 0.866, 0.953, 0.968, 0.971, 0.967, 0.980, 0.985, 0.985, 0.972, 0.976, 0.977, 0.979, 0.984, 0.985, 0.996, 0.999, 0.999, 1.000, 0.981, 0.984, 0.984, 0.984, 0.987, 0.987]
      - <<: &stddev {id: q_stddev, label: stddev, metric: quality, per-instance: mean, stat: stddev}
        published-instances: 115
        published: [0.022, 0.091, 0.059, 0.044, 0.045, 0.043, 0.036, 0.033, 0.081, 0.042, 0.020, 0.018, 0.041, 0.020, 0.018, 0.025, 0.018, 0.016, 0.079, 0.036, 0.009, 0.007, 0.035, 0.013, 0.012, 0.020, 0.012, 0.011]
  - id: table-3.1-stand-ins
    title: Table 3.1 on stand-ins
    rows: [pipeline]
    columns: [*min, *max, *mean, *geomean, *median, *stddev]
    chart: {type: scatter, columns: [q_min, q_median, q_mean]}
  - id: figure-3.1
    title: "Figure 3.1: quality graph by graph, on stand-ins"
    rows: [instance]
    sort: r1
    columns:
      - {id: r1, label: KS_R1, group: whole graph, pipeline: KS_R1, metric: quality}
      - {id: one, label: S5-KS_R1, group: 1-out, pipeline: 1-out S5-KS_R1, metric: quality}
      - {id: one_plus, label: S5-KS_R1+, group: 1-out, pipeline: 1-out S5-KS_R1+, metric: quality}
      - {id: two_max, label: S5-Max, group: 2-out, pipeline: 2-out S5-Max, metric: quality}
      - {id: two, label: S5-KS_R1, group: 2-out, pipeline: 2-out S5-KS_R1, metric: quality}
      - {id: two_plus, label: S5-KS_R1+, group: 2-out, pipeline: 2-out S5-KS_R1+, metric: quality}
    chart:
      - {title: (a) 1-out samples, columns: [r1, one, one_plus]}
      - {title: (b) 2-out samples, columns: [r1, two_max, two, two_plus]}
  - id: figure-3.2
    title: "Figure 3.2: odd cycles after the first phase, on stand-ins"
    rows: [instance]
    sort: share
    columns:
      - {id: share, group: "", label: odd cycles / vertices, pipeline: 1-out S5-KS_R1, metric: odd_cycles / vertices}
      - {group: "", label: levels, pipeline: 1-out S5-KS_R1, metric: levels}
    chart: {type: cdf, columns: [share], y-label: odd cycles / vertices}
claims:
  - {table: figure-3.1, text: "Making the matching maximal gains more on 1-out samples than on 2-out samples.", holds: mean(one_plus) - mean(one) > mean(two_plus) - mean(two)}
  - {table: figure-3.1, text: "On average, a maximum matching of the 2-out sample beats Karp–Sipser on the whole graph.", holds: mean(two_max) > mean(r1)}
  - {table: figure-3.2, text: "On all graphs but one at most, the odd cycles number under 1% of the vertices.", holds: "count(share, # >= 0.01) <= 1"}
