version: 1
title: Assignment solvers on easy and hard matrices
problem: assignment
instances:
  - {generator: uniform, with: {n: 300}}
  - {generator: euclidean, with: {n: 300}}
  - {generator: machol-wien, with: {n: 300}}
  - {generator: two-costs, with: {n: 300, p: 0.01}}
  - {generator: low-rank, with: {n: 300, rank: 2}}
  - {generator: ties, with: {n: 300}}
pipelines:
  Hungarian: [hungarian]
  Jonker–Volgenant: [jonker-volgenant]
  auction: [auction]
  auto: [auto]
