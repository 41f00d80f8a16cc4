version: 1
title: Heuristics on real tensors
description: >
  Panagiotas 2020, section 4.2.3: the size of the matching on four tensors of FROSTT, two of them without their shortest
  dimension. GreedyH and KarpSipserH give their best of ten runs. The last column is our own solver, with a minute.
  The stand-ins are random.
problem: hypergraph
instances:
  - {dataset: "frostt:uber", drop: 2}
  - {dataset: "frostt:nips", drop: 4}
  - dataset: ["frostt:nell-2", "frostt:enron"]
  - {generator: sparse, with: {n: 300, d: [3, 4], degree: 30}, stand-in: true}
pipelines:
  GreedyH: [greedy]
  LocalSearch: [greedy, local-search]
  KarpSipserH: [karp-sipser]
  MinDegree: [karp-sipser-min-degree]
  Scaling: [karp-sipser-scaling]
  BipartiteReduction: [bipartite-reduction]
  auto: [auto]
repeat: {GreedyH: 10, KarpSipserH: 10}
profiles:
  quick: {with: {n: 100}, limits: {time: 5s, pipelines: {auto: {time: 200ms}}}, jobs: 2}
costs: {data: 750MB}
tables:
  - id: table-4.4
    title: "Table 4.4: size of the matching"
    rows: [instance]
    columns:
      - {id: greedy, pipeline: GreedyH, metric: objective, stat: max, published: [183, 1847, 3913, 875]}
      - {id: local, pipeline: LocalSearch, metric: objective, published: [183, 1991, 4987, ~]}
      - {id: ks, pipeline: KarpSipserH, metric: objective, stat: max, published: [183, 1839, 3935, 875]}
      - {id: degrees, pipeline: MinDegree, metric: objective, published: [183, 2005, 5100, 988]}
      - {id: scaling, pipeline: Scaling, metric: objective, published: [183, 2007, 5154, 1001]}
      - {id: reduction, pipeline: BipartiteReduction, metric: objective, published: [183, 2007, 5175, 898]}
      - {id: auto, pipeline: auto, metric: objective}
    chart: bar
claims:
  - {text: Scaling and MinDegree are no worse than the random choices., each: "min(scaling, degrees) >= max(greedy, ks)"}
