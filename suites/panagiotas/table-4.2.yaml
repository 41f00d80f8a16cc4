version: 1
title: Heuristics on the tensors of family 𝒥
description: >
  Panagiotas 2020, section 4.2.2.1: the size of the matching over n = 300. Each slice of the tensor is a matrix of family 𝒥,
  whose full block misleads a random choice. GreedyH and KarpSipserH give their best of ten runs. The instances are
  shuffled, so that no tie is broken in favour of the perfect matching.
problem: hypergraph
instances:
  - {generator: family-j, with: {n: 300, t: [2, 4, 8, 16, 32]}, shuffle: true}
pipelines:
  GreedyH: [greedy]
  LocalSearch: [greedy, local-search]
  KarpSipserH: [karp-sipser]
  Scaling: [karp-sipser-scaling]
  MinDegree: [karp-sipser-min-degree]
repeat: {GreedyH: 10, KarpSipserH: 10}
profiles:
  quick: {with: {n: 64, t: [2, 8, 16]}}
tables:
  - id: table-4.2
    title: "Table 4.2: matching over n"
    rows: [n, t]
    columns:
      - {id: greedy, pipeline: GreedyH, metric: share, stat: max, published: [0.53, 0.53, 0.54, 0.55, 0.59]}
      - {id: local, pipeline: LocalSearch, metric: share, published: [0.99, 0.99, 0.99, 0.99, 0.99],
         note: "The search ends where no hyperedge can be replaced by two, which a test checks by brute force. The thesis does not say
           which swap it takes of many, and ours takes the first. The order of the vertices is not the cause: without the shuffle,
           it gets 0.97 at t = 8 and 0.86 at t = 32."}
      - {id: ks, pipeline: KarpSipserH, metric: share, stat: max, published: [0.53, 0.53, 0.55, 0.56, 0.59]}
      - {id: scaling, pipeline: Scaling, metric: share, published: [1.00, 1.00, 1.00, 1.00, 1.00]}
      - {id: degrees, pipeline: MinDegree, metric: share, published: [1.00, 1.00, 1.00, 1.00, 1.00]}
    chart: {type: scatter, y-label: matching over n}
claims:
  - {text: Scaling and MinDegree find the perfect matching., each: "min(scaling, degrees) == 1"}
