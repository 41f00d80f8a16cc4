version: 1
title: Heuristics on the tensors of family 𝒥
description: >
  Panagiotas 2020, section 4.2.2.1: the size of the matching over n. Each slice of the tensor is a matrix of family 𝒥,
  whose full block misleads a random choice. GreedyH and KarpSipserH give their best of ten runs. The instances are
  shuffled, so that no tie is broken in favour of the perfect matching.
problem: hypergraph
instances:
  - {generator: family-j, with: {n: 300, t: [2, 4, 8, 16, 32]}, shuffle: true, labels: {order: shuffled}}
  - {generator: family-j, with: {n: 300, t: [2, 4, 8, 16, 32]}, labels: {order: as defined}, pipelines: [LocalSearch, From the first hyperedges]}
pipelines:
  GreedyH: [greedy]
  LocalSearch: [greedy, local-search]
  From the first hyperedges: [local-search]
  KarpSipserH: [karp-sipser]
  Scaling: [karp-sipser-scaling]
  MinDegree: [karp-sipser-min-degree]
repeat: {GreedyH: 10, KarpSipserH: 10}
profiles:
  quick:
    jobs: 2
    instances:
      - {generator: family-j, with: {n: 64, t: [2, 16]}, shuffle: true, labels: {order: shuffled}}
costs: {full: 12m}
tables:
  - id: table-4.2
    title: "Table 4.2: matching over n"
    rows: [n, t]
    where: {order: shuffled}
    columns:
      - {id: greedy, pipeline: GreedyH, metric: share, stat: max, published: [0.53, 0.53, 0.54, 0.55, 0.59]}
      - {id: local, pipeline: LocalSearch, metric: share, published: [0.99, 0.99, 0.99, 0.99, 0.99],
         note: "The result depends on the matching that the search starts from, which the thesis does not give. We start from GreedyH's,
           since that fits Figure 4.2(a). Starting from the first hyperedges of the unshuffled tensor gives 1.00 for every t,
           as the next table shows. We do not know whether the thesis did that."}
      - {id: ks, pipeline: KarpSipserH, metric: share, stat: max, published: [0.53, 0.53, 0.55, 0.56, 0.59]}
      - {id: scaling, pipeline: Scaling, metric: share, published: [1.00, 1.00, 1.00, 1.00, 1.00]}
      - {id: degrees, pipeline: MinDegree, metric: share, published: [1.00, 1.00, 1.00, 1.00, 1.00]}
    chart: {type: scatter, y-label: matching over n}
  - id: table-4.2-start
    title: LocalSearch depends on its start
    description: The first hyperedges are those that fit, in the order of the instance.
    rows: [order, n, t]
    columns:
      - {pipeline: LocalSearch, group: "", label: from a random greedy matching, metric: share}
      - {pipeline: From the first hyperedges, group: "", label: from the first hyperedges, metric: share}
claims:
  - {table: table-4.2, text: Scaling and MinDegree find the perfect matching., each: "min(scaling, degrees) == 1"}
