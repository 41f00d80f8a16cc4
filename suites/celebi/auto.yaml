version: 1
title: Branch and bound beside the formulations
description: >
  Not from the thesis. The step auto takes the instances of Çelebi's Table 3.4, with the sizes that the thesis leaves
  open, beside her best method and our single-tree model. Where a run ends at its limit, the table has the best matching
  that it found and the bound that it proved.
problem: acyclic
instances:
  - {generator: gnp, with: {n: [10, 15, 19, 20, 30, 50, 75, 100], p: [0.2, 0.5, 0.8]}, samples: 10}
pipelines:
  auto: [auto]
  With a start: [construction, cutting-plane]
  Single tree: [construction, single-tree]
limits: {time: 1h, memory: 4GiB}
reference: false
give-up: n
profiles:
  quick:
    instances:
      - {generator: gnp, with: {n: [10, 15], p: [0.2, 0.5, 0.8]}}
      - {generator: gnp, with: {n: [30, 50], p: [0.2, 0.5, 0.8]}, pipelines: auto}
      - {generator: gnp, with: {n: 100, p: [0.5, 0.8]}, pipelines: auto}
    limits: {time: 200ms, pipelines: {auto: {time: 10s}}}
  full: {limits: {time: 10s, pipelines: {auto: {time: 2m}}}}
tables:
  - id: auto
    title: Our solver on the instances of Table 3.4
    rows: [p, n]
    columns:
      - {pipeline: auto, label: solved, metric: solved, stat: sum}
      - {id: best, pipeline: auto, label: matching, metric: objective}
      - {pipeline: auto, label: bound, metric: bound}
      - {id: auto, pipeline: auto, label: time, metric: seconds}
      - {pipeline: With a start, label: solved, metric: solved, stat: sum}
      - {id: warm, pipeline: With a start, label: time, metric: seconds}
      - {pipeline: Single tree, label: solved, metric: solved, stat: sum}
      - {id: tree, pipeline: Single tree, label: time, metric: seconds}
    chart: {type: line, panels: p, y-label: seconds, columns: [auto, warm, tree], log-y: true}
claims:
  - {text: It is faster than both formulations., holds: "sum(auto) < min(sum(warm), sum(tree))"}
