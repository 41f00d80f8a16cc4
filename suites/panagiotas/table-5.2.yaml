version: 1
title: Estimates of larger permanents
description: >
  Panagiotas 2020, section 5.5.1.2. A run is 1000 samples. The thesis made one; the full profile repeats it, to see how
  far one run scatters. That is far: std/mean cannot exceed √1000 = 31.6, and comes near that when one sample carries the sum.

  The second table has our own answer beside the logarithms of the means, exact where it has no interval.
problem: permanent
reference: false
instances:
  - &matrices
    dataset:
      - suitesparse:AG-Monien/netz4504_dual
      - suitesparse:Bai/dw256A
      - suitesparse:Bai/dw256B
      - suitesparse:HB/662_bus
      - suitesparse:HB/685_bus
      - suitesparse:JGD_Homology/ch5-5-b3
      - suitesparse:VDOL/dynamicSoaringProblem_1
  - &small {generator: k-out, with: {n: 30, k: 3}, stand-in: true}
pipelines:
  RasmussenPerm: [rasmussen]
  GreedyPerm: [greedy]
  EstScalingPerm: [est-scaling]
  auto: [auto: {seconds: 20}]
profiles:
  quick:
    repeat: {RasmussenPerm: 4, GreedyPerm: 4, EstScalingPerm: 2}
    instances: [{<<: *matrices, pipelines: [RasmussenPerm, GreedyPerm, EstScalingPerm]}, *small]
  full: {repeat: {RasmussenPerm: 4, GreedyPerm: 4, EstScalingPerm: 4}}
costs: {full: 7m, data: 70kB}
tables:
  - id: table-5.2
    title: "Table 5.2: mean and standard deviation of 1000 samples"
    rows: [instance]
    columns:
      - {pipeline: GreedyPerm, metric: vertices / 2, group: Table 5.1, label: n, published: [615, 512, 512, 662, 685, 600, 647]}
      - {pipeline: GreedyPerm, metric: edges, group: Table 5.1, label: nnz, published: [2342, 2480, 2500, 2474, 3249, 2400, 5367]}
      - {pipeline: RasmussenPerm, metric: 10 ** objective, label: mean, published: [5.12e140, 3.59e158, 7.14e158, 1.51e142, 2.75e187, 1.80e136, 8.27e254], note: &heavy "One sample carries most of a run, and both values are far below the count on the page of Figure 5.4. The mean then depends on the order of the rows, whose ties the thesis leaves open. On dw256A, 25 runs range from 1e152 to 4e157, and seven with shuffled rows and columns from 5e153 to 2e159. On 662_bus, 25 runs range from 8e138 to 1e144. On netz4504_dual and dw256B the published mean is above all 25 of ours, so chance alone is no likely cause."}
      - {pipeline: RasmussenPerm, metric: 10 ** objective * relative_std, label: std, published: [1.60e142, 1.13e160, 2.05e160, 4.69e143, 7.56e188, 3.23e137, 2.46e256], note: *heavy}
      - {id: rasmussen, pipeline: RasmussenPerm, metric: relative_std, label: std/mean, published: [31.36, 31.54, 28.76, 31.07, 27.49, 17.99, 29.80], note: [~, ~, ~, ~, ~, &largest "The ratio follows the largest of 1000 heavy-tailed samples, and four runs are too few to show its spread. The published ratios range from 9 to 32.", ~]}
      - {pipeline: GreedyPerm, metric: 10 ** objective, label: mean, published: [7.68e142, 2.77e162, 3.86e162, 6.48e150, 1.04e203, 3.92e137, 1.09e259], note: ["The count is about 1e144, so both values are far below it: rare samples carry the mean.", ~, ~, ~, ~, ~, ~]}
      - {pipeline: GreedyPerm, metric: 10 ** objective * relative_std, label: std, published: [~, 3.75e163, 4.49e163, 1.45e152, 2.86e204, 7.31e138, 2.91e260]}
      - {id: greedy, pipeline: GreedyPerm, metric: relative_std, label: std/mean, published: [21.86, 13.56, 11.63, 22.32, 27.55, 18.62, 26.70], note: [~, ~, ~, *largest, ~, ~, ~]}
      - {pipeline: EstScalingPerm, metric: 10 ** objective, label: mean, published: [3.54e143, 2.11e164, 4.02e164, 1.41e151, 1.49e202, 5.19e138, 3.29e267]}
      - {pipeline: EstScalingPerm, metric: 10 ** objective * relative_std, label: std, published: [3.01e144, 2.64e165, 5.29e165, 2.83e152, 2.59e203, 6.00e139, 4.38e268]}
      - {id: scaling, pipeline: EstScalingPerm, metric: relative_std, label: std/mean, published: [8.52, 12.53, 13.15, 20.09, 17.37, 11.57, 13.32]}
  - id: figure-5.4
    title: "Figure 5.4: the samples"
    rows: [instance]
    columns:
      - {id: rasmussen, pipeline: RasmussenPerm, metric: objective, label: log₁₀}
      - {id: greedy, pipeline: GreedyPerm, metric: objective, label: log₁₀}
      - {id: scaling, pipeline: EstScalingPerm, metric: objective, label: log₁₀}
      - {pipeline: EstScalingPerm, metric: 1000 * seconds / samples, label: ms a sample}
      - {pipeline: auto, metric: objective, label: log₁₀}
      - {pipeline: auto, metric: (log10_high - log10_low) / 2, label: ±}
      - {pipeline: auto, metric: seconds}
    chart: {type: histogram, columns: [rasmussen, greedy, scaling]}
  - id: table-5.2-time
    title: "Section 5.5.1.2: the mean time of one sample, in seconds"
    where: {stand-in: false}
    columns:
      - {pipeline: RasmussenPerm, metric: seconds / samples, label: seconds, published: 0.13}
      - {pipeline: GreedyPerm, metric: seconds / samples, label: seconds, published: 0.14}
      - {pipeline: EstScalingPerm, metric: seconds / samples, label: seconds, published: 0.92}
claims:
  - {table: table-5.2, text: "On average, the samples of EstScalingPerm scatter least.", holds: "mean(scaling) < min(mean(rasmussen), mean(greedy))"}
  - {table: figure-5.4, text: "On average, RasmussenPerm gives the smallest estimates.", holds: "mean(rasmussen) < min(mean(greedy), mean(scaling))"}
