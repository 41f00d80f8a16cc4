version: 1
title: The estimators on a square grid
description: >
  Panagiotas 2020, section 5.5.1.1. A run is 1000 samples, and the exact count is Kasteleyn's. The thesis made one run;
  the full profile repeats it, to see how far one run scatters. The last columns are our own estimator, with 30 s.
problem: permanent
instances:
  - {generator: grid, with: {width: 36}}
pipelines:
  RasmussenPerm: [rasmussen]
  GreedyPerm: [greedy]
  EstScalingPerm: [est-scaling]
  resample: [resample: {seconds: 30}]
profiles:
  quick:
    jobs: 2
    instances:
      - {generator: grid, with: {width: 10}}
  full: {repeat: {RasmussenPerm: 5, GreedyPerm: 5, EstScalingPerm: 5, resample: 10}}
costs: {full: 6m}
tables:
  - id: figure-5.2
    title: "Figure 5.2: the estimate over the count"
    rows: [width]
    columns:
      - {pipeline: GreedyPerm, metric: optimum, group: "", label: log₁₀ of the count, published: [159.49]}
      - {id: rasmussen, pipeline: RasmussenPerm, metric: quality, label: ratio, published: [0.0028]}
      - {id: greedy, pipeline: GreedyPerm, metric: quality, label: ratio, published: [0.42]}
      - {id: scaling, pipeline: EstScalingPerm, metric: quality, label: ratio, published: [1.11]}
      - {pipeline: resample, metric: quality, label: ratio}
      - {id: close, pipeline: resample, metric: "abs(quality - 1) <= 0.05 ? 1 : 0", label: share within 5%}
      - {pipeline: resample, metric: "log10_low <= optimum && optimum <= log10_high ? 1 : 0", label: share covered}
    chart: {type: histogram, columns: [rasmussen, greedy, scaling]}
claims:
  - {text: Our estimator is within 5% in nine runs of ten., each: close >= 0.9}
