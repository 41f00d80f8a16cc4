version: 1
title: Heuristics and exact solvers on sparse random graphs
problem: bipartite
instances:
  - generator: gnp
    with: {n: 20000, degree: [2, 3, 5]}
    samples: 3
pipelines:
  greedy: [greedy]
  min-greedy: [min-greedy]
  KS: [karp-sipser]
  kernel + PF: [karp-sipser-kernel, pothen-fan]
  auto: [auto]
