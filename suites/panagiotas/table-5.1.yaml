version: 1
title: Estimates of permanents that are known
description: >
  Panagiotas 2020, section 5.5.1.2. A run is the mean of 1000 samples, and the table has its ratio to the exact
  permanent. The thesis made one run; the profiles repeat it, to see how far one run scatters.
  The sizes of the seven larger matrices of Table 5.1 are on the page of Table 5.2.
problem: permanent
instances:
  - dataset:
      - suitesparse:Grund/d_ss
      - suitesparse:DIMACS10/chesapeake
      - suitesparse:HB/bcsstk01
      - suitesparse:HB/impcol_b
      - suitesparse:HB/will57
      - suitesparse:HB/dwt_59
  - {generator: k-out, with: {n: 25, k: 3}, stand-in: true}
  - {generator: grid, with: {width: 8}, stand-in: true}
pipelines:
  RasmussenPerm: [rasmussen]
  GreedyPerm: [greedy]
  EstScalingPerm: [est-scaling]
profiles:
  quick: {repeat: 5, jobs: 2}
  full: {repeat: 20}
costs: {full: 45s, data: 10kB}
tables:
  - id: table-5.1
    title: "Table 5.1: the estimate over the permanent"
    rows: [instance]
    columns:
      - {pipeline: GreedyPerm, metric: vertices / 2, group: "", label: n, published: [53, 39, 48, 59, 57, 59]}
      - {pipeline: GreedyPerm, metric: edges, group: "", label: nnz, published: [144, 340, 400, 271, 281, 267]}
      - {pipeline: GreedyPerm, metric: 10 ** optimum, stat: median, group: "", label: permanent, published: [2.93e5, 1.32e13, 2.01e25, 1.11e8, 1.07e18, 4.64e18]}
      - {pipeline: RasmussenPerm, metric: quality, group: "", label: RasmussenPerm, published: [1.080, 0.302, 0.973, 1.027, 1.578, 1.367], note: [~, &few "Three runs understate how far one scatters. With the twenty of the full profile, this matches.", ~, ~, ~, ~]}
      - {pipeline: GreedyPerm, metric: quality, group: "", label: GreedyPerm, published: [0.949, 0.918, 0.966, 0.824, 0.944, 0.877], note: [~, ~, ~, ~, ~, *few]}
      - {pipeline: EstScalingPerm, metric: quality, group: "", label: EstScalingPerm, published: [1.033, 0.993, 0.993, 0.985, 1.022, 0.952]}
  - id: table-5.1-deviation
    title: "Section 5.5.1.2: the mean distance of an estimate from the permanent, in percent"
    where: {stand-in: false}
    columns:
      - {pipeline: RasmussenPerm, metric: 100 * abs(quality - 1), group: "", label: RasmussenPerm, published: 39}
      - {pipeline: GreedyPerm, metric: 100 * abs(quality - 1), group: "", label: GreedyPerm, published: 9}
      - {pipeline: EstScalingPerm, metric: 100 * abs(quality - 1), group: "", label: EstScalingPerm, published: 2}
  - id: figure-5.3
    title: "Figure 5.3: the samples around the permanent"
    rows: [instance]
    columns:
      - {id: rasmussen, pipeline: RasmussenPerm, metric: relative_std, label: std/mean}
      - {id: greedy, pipeline: GreedyPerm, metric: relative_std, label: std/mean}
      - {id: scaling, pipeline: EstScalingPerm, metric: relative_std, label: std/mean}
      - {pipeline: EstScalingPerm, metric: sqrt(10 ** (log10_moment_bound - optimum) - 1), label: its bound by Theorem 5.2}
    chart: {type: histogram, columns: [rasmussen, greedy, scaling]}
claims:
  - {table: figure-5.3, text: The samples of EstScalingPerm scatter least on every matrix., each: "scaling < min(rasmussen, greedy)"}
