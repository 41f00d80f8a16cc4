version: 1
title: Heuristics on random k-out hypergraphs
description: >
  Panagiotas 2020, section 4.2.1.1: the size of the matching over n, as the mean of ten instances. GreedyH and
  KarpSipserH give their best of ten runs. The thesis has plots and no numbers, and our copy lacks the plots. Its text has
  powers of two up to d·log d for k, and its Table 4.5 takes k = 8 with d = 3 from this experiment. So we take 2, 4 and 8.

  At n = 10000, Scaling would take hours on all of them. So the full profile has one instance of that size for each k, and
  runs Scaling there only for d = 3.
problem: hypergraph
instances:
  - {generator: k-out, with: {d: [3, 6, 9], n: [1000, 10000], k: [2, 4, 8]}, samples: 10}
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
  quick: {with: {n: 200}, samples: 1, jobs: 2}
  full:
    instances:
      - {generator: k-out, with: {d: [3, 6, 9], n: 1000, k: [2, 4, 8]}, samples: 10}
      - {generator: k-out, with: {d: 3, n: 10000, k: [2, 4, 8]}}
      - generator: k-out
        with: {d: [6, 9], n: 10000, k: [2, 4, 8]}
        pipelines: [GreedyH, LocalSearch, KarpSipserH, MinDegree, BipartiteReduction, Weighted reduction]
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
    chart: {type: line, panels: n, y-label: matching over n}
  - {<<: *table, id: figure-4.1-d6, title: "Figure 4.1: d = 6", where: {d: 6}}
  - {<<: *table, id: figure-4.1-d9, title: "Figure 4.1: d = 9", where: {d: 9}}
claims:
  - {table: figure-4.1, text: "For d = 3, Scaling and MinDegree beat KarpSipserH, and that beats GreedyH.", holds: "min(mean(scaling), mean(degrees)) > mean(ks) && mean(ks) > mean(greedy)"}
  - {table: figure-4.1, text: "For d = 3, Scaling beats MinDegree on average.", holds: mean(scaling) > mean(degrees)}
  - {table: figure-4.1-d6, text: "For d = 6, MinDegree is the best.", each: "degrees >= max(greedy, ks, scaling)"}
  - {table: figure-4.1-d9, text: "For d = 9, MinDegree is the best.", each: "degrees >= max(greedy, ks, scaling)"}
  - {table: figure-4.1-d9, text: BipartiteReduction is the worst., each: "max(reduction, weighted) < greedy"}
