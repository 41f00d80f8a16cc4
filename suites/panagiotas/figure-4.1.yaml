version: 1
title: Heuristics on random k-out hypergraphs
description: >
  Panagiotas 2020, section 4.2.1.1: the size of the matching over n, as the mean of ten instances, for the powers of two k
  up to d·log₂ d. GreedyH and KarpSipserH give their best of ten runs. The thesis has plots and no numbers.

  At n = 10000, Scaling would take hours on all of them. So the full profile has one instance of that size for each k, and
  gives Scaling two minutes.
problem: hypergraph
instances:
  - {generator: k-out, with: {d: 3, n: [1000, 10000], k: [1, 2, 4]}, samples: 10}
  - {generator: k-out, with: {d: 6, n: [1000, 10000], k: [1, 2, 4, 8]}, samples: 10}
  - {generator: k-out, with: {d: 9, n: [1000, 10000], k: [1, 2, 4, 8, 16]}, samples: 10}
pipelines:
  GreedyH: [greedy]
  LocalSearch: [greedy, local-search]
  KarpSipserH: [karp-sipser]
  Scaling: [karp-sipser-scaling]
  MinDegree: [karp-sipser-min-degree]
  BipartiteReduction: [bipartite-reduction]
  Weighted reduction: [bipartite-reduction: {weighted: true}]
repeat: {GreedyH: 10, KarpSipserH: 10}
give-up: k
profiles:
  quick: {with: {n: 300}, samples: 1}
  full:
    instances:
      - {generator: k-out, with: {d: 3, n: 1000, k: [1, 2, 4]}, samples: 10}
      - {generator: k-out, with: {d: 6, n: 1000, k: [1, 2, 4, 8]}, samples: 10}
      - {generator: k-out, with: {d: 9, n: 1000, k: [1, 2, 4, 8, 16]}, samples: 10}
      - {generator: k-out, with: {d: 3, n: 10000, k: [1, 2, 4]}}
      - {generator: k-out, with: {d: 6, n: 10000, k: [1, 2, 4, 8]}}
      - {generator: k-out, with: {d: 9, n: 10000, k: [1, 2, 4, 8, 16]}}
    limits: {pipelines: {Scaling: {time: 2m}}}
tables:
  - &table
    id: figure-4.1
    title: "Figure 4.1: d = 3"
    rows: [n, k]
    where: {d: 3}
    columns:
      - {id: greedy, pipeline: GreedyH, metric: share, per-instance: max}
      - {id: local, pipeline: LocalSearch, metric: share}
      - {id: ks, pipeline: KarpSipserH, metric: share, per-instance: max}
      - {id: scaling, pipeline: Scaling, metric: share}
      - {id: degrees, pipeline: MinDegree, metric: share}
      - {id: reduction, pipeline: BipartiteReduction, metric: share}
      - {id: weighted, pipeline: Weighted reduction, metric: share}
    chart: {type: scatter, y-label: matching over n}
  - {<<: *table, id: figure-4.1-d6, title: "Figure 4.1: d = 6", where: {d: 6}}
  - {<<: *table, id: figure-4.1-d9, title: "Figure 4.1: d = 9", where: {d: 9}}
claims:
  - {table: figure-4.1, text: "For d = 3, Scaling and MinDegree beat KarpSipserH, and that beats GreedyH.", holds: "min(mean(scaling), mean(degrees)) > mean(ks) && mean(ks) > mean(greedy)"}
  - {table: figure-4.1-d6, text: "For d = 6, MinDegree is the best.", each: "degrees >= max(greedy, ks, scaling)"}
  - {table: figure-4.1-d9, text: "For d = 9, MinDegree is the best.", each: "degrees >= max(greedy, ks, scaling)"}
  - {table: figure-4.1-d9, text: BipartiteReduction is the worst., each: "max(reduction, weighted) < greedy"}
