version: 1
title: Estimates of the perfect matchings of general graphs
description: >
  Panagiotas 2020, section 5.5.2. A run is 1000 samples. The thesis made one; the full profile repeats it, to see how
  far one run scatters. It does not say which vertex chooses next: as in the bipartite case, we take one of least degree.

  Table 5.3 prints half the number of vertices, and calls mesh2e1 mesh2em1. Some cells are not legible in our copy of the thesis.
problem: perfect-matchings
reference: false
instances:
  - &matrices
    dataset:
      - suitesparse:Bai/bwm200
      - suitesparse:Bai/dw256A
      - suitesparse:HB/ash292
      - suitesparse:JGD_Trefethen/Trefethen_200
      - suitesparse:Pothen/mesh2e1
  - &small {generator: gnp, with: {n: 24, degree: 8}, stand-in: true}
pipelines:
  RasmussenMtc: [rasmussen]
  GreedyMtc: [greedy]
  EstScalingMtc: [est-scaling]
  EstClearScalingMtc: [est-clear-scaling]
  auto: [auto: {seconds: 20}]
profiles:
  quick:
    repeat: {RasmussenMtc: 10, EstScalingMtc: 3}
    instances: [{<<: *matrices, pipelines: [RasmussenMtc, EstScalingMtc]}, *small]
  full: {repeat: {RasmussenMtc: 10, GreedyMtc: 3, EstScalingMtc: 5, EstClearScalingMtc: 3}}
costs: {full: 13m, data: 30kB}
tables:
  - id: table-5.3
    title: "Table 5.3: the graphs"
    rows: [instance]
    columns:
      - {pipeline: RasmussenMtc, metric: vertices / 2, group: "", label: "|V| / 2", published: [100, ~, 146, 100, 153]}
      - {pipeline: RasmussenMtc, metric: edges, group: "", label: "|E|", published: [298, 1004, 958, 1345, 856]}
      - {pipeline: auto, metric: 10 ** objective, label: perfect matchings}
      - {pipeline: auto, metric: solved, label: exact}
  - id: table-5.4
    title: "Table 5.4: mean and standard deviation of 1000 samples"
    rows: [instance]
    columns:
      - {pipeline: RasmussenMtc, metric: 10 ** objective, label: mean, published: [5.44e20, ~, 7.23e55, 8.33e70, 7.21e49]}
      - {pipeline: RasmussenMtc, metric: 10 ** objective * relative_std, label: std, published: [2.71e21, ~, 8.73e56, 4.14e71, 1.03e51]}
      - {id: rasmussen, pipeline: RasmussenMtc, metric: relative_std, label: std/mean, published: [4.98, ~, 12.07, 4.98, 14.35]}
      - {pipeline: GreedyMtc, metric: 10 ** objective, label: mean, published: [5.74e20, ~, 1.22e56, 8.63e70, 1.45e50]}
      - {pipeline: GreedyMtc, metric: 10 ** objective * relative_std, label: std, published: [5.84e20, 2.47e63, 2.26e56, 7.81e70, 3.80e50]}
      - {id: greedy, pipeline: GreedyMtc, metric: relative_std, label: std/mean, published: [1.02, 9.59, 1.86, 0.90, 2.63]}
      - {pipeline: EstScalingMtc, metric: 10 ** objective, label: mean, published: [~, ~, 1.43e56, ~, 1.38e50]}
      - {pipeline: EstScalingMtc, metric: 10 ** objective * relative_std, label: std, published: [2.81e20, 4.87e63, 3.66e56, 4.44e70, 3.14e50], note: [~, "Rare samples decide this value: the published ones for the two scaling estimators are 4.87e63 and 2.05e63, and ours are 1.9e63 and 3.6e63.", ~, ~, ~]}
      - {id: scaling, pipeline: EstScalingMtc, metric: relative_std, label: std/mean, published: [~, ~, 2.56, ~, 2.27]}
      - {pipeline: EstClearScalingMtc, metric: 10 ** objective, label: mean, published: [~, ~, ~, ~, 1.85e50], note: [~, ~, ~, ~, &high "The exact count is 1.62e50. The published run is 14% above it, which a few large samples explain, and they raise its std too."]}
      - {pipeline: EstClearScalingMtc, metric: 10 ** objective * relative_std, label: std, published: [2.62e20, 2.05e63, 2.77e56, 4.11e70, 5.20e50], note: [&order "Our samples scatter a sixth more. The thesis does not give the order of the vertices, or how far it scales; the mean agrees with the exact count.", ~, ~, ~, *high]}
      - {id: clear, pipeline: EstClearScalingMtc, metric: relative_std, label: std/mean, published: [0.46, 6.49, ~, ~, 2.81], note: [*order, ~, ~, ~, ~]}
  - id: figure-5.5
    title: "Figure 5.5: the samples, and the seconds for 1000"
    rows: [instance]
    columns:
      - {id: rasmussen, pipeline: RasmussenMtc, metric: seconds}
      - {id: greedy, pipeline: GreedyMtc, metric: seconds}
      - {id: scaling, pipeline: EstScalingMtc, metric: seconds}
      - {id: clear, pipeline: EstClearScalingMtc, metric: seconds}
    chart: histogram
  - id: table-5.4-time
    title: "Section 5.5.2: the mean time of one sample, in seconds"
    where: {stand-in: false}
    columns:
      - {pipeline: RasmussenMtc, metric: seconds / samples, label: seconds, published: 0.05}
      - {pipeline: GreedyMtc, metric: seconds / samples, label: seconds, published: 8.68}
      - {pipeline: EstScalingMtc, metric: seconds / samples, label: seconds, published: 0.32}
      - {pipeline: EstClearScalingMtc, metric: seconds / samples, label: seconds, published: 8.92}
claims:
  - {table: table-5.4, text: "On average, the samples of both scaling estimators scatter less than the others'.", holds: "max(mean(scaling), mean(clear)) < min(mean(rasmussen), mean(greedy))"}
  - {table: figure-5.5, text: The two estimators that test every edge are the slowest., holds: "min(mean(greedy), mean(clear)) > max(mean(rasmussen), mean(scaling))"}
