version: 1
title: Quality against time in maximum-weight matching
description: >
  Three methods that promise half the optimum, beside two exact ones. The random graphs have uniform weights,
  and the geometric ones their lengths.
problem: weighted-general
instances:
  - {generator: gnp, with: {n: 10000, degree: 8}, weights: {edges: {from: 1, to: 1000000}}, samples: 2}
  - {generator: delaunay, with: {n: 10000}, samples: 2}
  - {generator: clustered, with: {n: 10000}, samples: 2}
pipelines:
  greedy: [greedy]
  path growing: [path-growing]
  Suitor: [suitor]
  blossom: [blossom]
  auto: [auto]
