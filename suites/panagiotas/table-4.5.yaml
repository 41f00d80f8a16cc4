version: 1
title: Against an independent-set solver
description: >
  Panagiotas 2020, section 4.2.4: the size of the matching over n. We do not run KaMIS. Its published results stand beside
  our own solver, auto, on one thread: its first round beside one second, and its output beside ten. KaMIS also needs
  the line graph, which took 10, 112, 298, 1 and 2 s to build.
problem: hypergraph
instances:
  - &small {generator: k-out, with: {k: 8, n: 1000, d: 3}, labels: {kamis: 0.99}}
  - &large {generator: k-out, with: {k: 8, n: 10000, d: 3}, labels: {kamis: 0.99}}
  - &wide {generator: k-out, with: {k: 8, n: 1000, d: 9}, labels: {kamis: 0.69}}
  - &sparse {generator: sparse, with: {degree: 3, n: 8000, d: 3}, labels: {kamis: 0.81}}
  - &planted {generator: sparse, with: {degree: 3, n: 8000, d: 3, planted: true}, labels: {kamis: 1}}
pipelines:
  auto, 1 s: [auto: {seconds: 1}]
  auto, 10 s: [auto: {seconds: 10}]
  GreedyH: [greedy]
  Scaling: [karp-sipser-scaling]
  MinDegree: [karp-sipser-min-degree]
repeat: {GreedyH: 10}
profiles:
  quick:
    instances:
      - {<<: *small, pipelines: ["auto, 1 s", GreedyH, Scaling, MinDegree]}
      - {<<: *large, pipelines: &cheap [GreedyH, MinDegree]}
      - {<<: *wide, pipelines: *cheap}
      - {<<: *sparse, pipelines: *cheap}
      - {<<: *planted, pipelines: *cheap}
costs: {full: 3m}
tables:
  - id: table-4.5
    title: "Table 4.5: quality and time"
    rows: [instance, kamis]
    columns:
      - {id: first, pipeline: "auto, 1 s", group: "auto in 1 s, and KaMIS's first round", label: quality, metric: share, published: [0.98, 0.98, 0.67, 0.77, 0.89], published-by: KaMIS}
      - {pipeline: "auto, 1 s", group: "auto in 1 s, and KaMIS's first round", label: time, metric: seconds, published: [80, 507, 798, 16, 25], published-by: KaMIS}
      - {id: auto, pipeline: "auto, 10 s", group: "auto in 10 s, and KaMIS's output", label: quality, metric: share, published: [0.99, 0.99, 0.69, 0.81, 1.00], published-by: KaMIS}
      - {pipeline: "auto, 10 s", group: "auto in 10 s, and KaMIS's output", label: time, metric: seconds, published: [600, 600, 802, 602, 430], published-by: KaMIS}
      - {id: greedy, pipeline: GreedyH, label: quality, metric: share, stat: max, published: [0.86, 0.86, 0.55, 0.63, 0.70],
         note: [~, ~, ~, ~, "The thesis's Figure 4.2 has 0.71 for ten such hypergraphs, and ours matches that. One instance leaves the rule no room for chance."]}
      - {id: scaling, pipeline: Scaling, label: quality, metric: share, published: [0.98, 0.98, 0.62, 0.76, 1.00]}
      - {pipeline: Scaling, label: time, metric: seconds, published: [1, 197, 2, 5, 11]}
      - {id: degrees, pipeline: MinDegree, label: quality, metric: share, published: [0.98, 0.98, 0.67, 0.77, 0.91]}
      - {pipeline: MinDegree, label: time, metric: seconds, published: [1, 1, 1, 1, 1]}
    chart: {type: scatter, columns: [greedy, scaling, degrees, auto], y-label: matching over n}
claims:
  - {text: "In ten seconds, auto reaches what KaMIS does in 430 s or more.", each: auto >= kamis}
  - {text: "In one second, it is no worse than the heuristics.", each: "first >= max(greedy, scaling, degrees)"}
