version: 1
title: Estimates of the permanents of random matrices and of grids
description: >
  Panagiotas 2020, section 5.5.1.1. A run is the mean of 1000 samples, shown as its ratio to the exact permanent.
  The thesis has 54 random matrices with a perfect matching. About one in five has one, so the suite draws 270.
problem: permanent
instances:
  - {generator: gnp, with: {n: 40, degree: 4}, samples: 270, labels: {family: random}}
  - {generator: grid, with: {width: {from: 2, to: 24, step: 2}}, labels: {family: grid}}
pipelines:
  RasmussenPerm: [rasmussen]
  GreedyPerm: [greedy]
  EstScalingPerm: [est-scaling]
profiles:
  quick:
    jobs: 2
    instances:
      - {generator: gnp, with: {n: 40, degree: 4}, samples: 40, labels: {family: random}}
      - {generator: grid, with: {width: {from: 2, to: 10, step: 2}}, labels: {family: grid}}
tables:
  - id: figure-5.1a
    title: "Figure 5.1(a): random matrices with n = 40"
    where: {family: random}
    columns:
      - {pipeline: GreedyPerm, metric: optimum, stat: count, group: "", label: matrices}
      - {id: rasmussen, pipeline: RasmussenPerm, metric: quality, label: ratio}
      - {id: greedy, pipeline: GreedyPerm, metric: quality, label: ratio}
      - {id: scaling, pipeline: EstScalingPerm, metric: quality, label: ratio}
      - {id: off_rasmussen, pipeline: RasmussenPerm, metric: abs(quality - 1), label: error}
      - {id: off_greedy, pipeline: GreedyPerm, metric: abs(quality - 1), label: error}
      - {id: off_scaling, pipeline: EstScalingPerm, metric: abs(quality - 1), label: error}
    chart: {type: instances, columns: [rasmussen, greedy, scaling], y-label: estimate over permanent}
  - id: figure-5.1b
    title: "Figure 5.1(b): square grids"
    where: {family: grid}
    rows: [width]
    columns:
      - {id: rasmussen, pipeline: RasmussenPerm, metric: quality, label: ratio}
      - {id: greedy, pipeline: GreedyPerm, metric: quality, label: ratio}
      - {id: scaling, pipeline: EstScalingPerm, metric: quality, label: ratio}
      - {id: off_rasmussen, pipeline: RasmussenPerm, metric: abs(log(quality)), label: "|ln ratio|"}
      - {id: off_greedy, pipeline: GreedyPerm, metric: abs(log(quality)), label: "|ln ratio|"}
      - {id: off_scaling, pipeline: EstScalingPerm, metric: abs(log(quality)), label: "|ln ratio|"}
    chart: {type: line, columns: [rasmussen, greedy, scaling], y-label: estimate over permanent}
claims:
  - {table: figure-5.1a, text: "EstScalingPerm errs least, and RasmussenPerm most.", each: off_scaling < off_greedy && off_greedy < off_rasmussen}
  - {table: figure-5.1b, text: "On average, EstScalingPerm errs least.", holds: "mean(off_scaling) < min(mean(off_greedy), mean(off_rasmussen))"}
