version: 1
title: Branch and bound beside the best formulations
description: >
  Not from the thesis. The step auto, on one thread, takes the instances of Ahat's Table 5.1, with the sizes that
  the thesis leaves open, beside her two best formulations. The optimum is the mean of the five that auto proves.
problem: induced
instances:
  - {generator: gnp, with: {p: 0.2, n: {from: 25, to: 125, step: 25}}, samples: 5}
  - {generator: gnp, with: {p: 0.5, n: {from: 25, to: 175, step: 25}}, samples: 5}
  - {generator: gnp, with: {p: 0.8, n: {from: 25, to: 250, step: 25}}, samples: 5}
pipelines:
  auto: [auto]
  MIM: [mim]
  VC2011: [vc2011]
limits: {time: 1800s, memory: 4GiB}
reference: false
give-up: n
profiles:
  quick:
    instances: [{generator: gnp, with: {p: [0.2, 0.5, 0.8], n: [25, 50]}}]
    limits: {time: 200ms}
  full: {limits: {time: 10s, pipelines: {auto: {time: 5m}}}}
tables:
  - id: auto
    title: Our solver on the instances of Table 5.1
    rows: [p, n]
    columns:
      - {pipeline: auto, label: optimum, metric: optimum}
      - {id: auto_solved, pipeline: "auto", label: solved, metric: solved, stat: sum}
      - {id: auto, pipeline: "auto", label: time, metric: seconds}
      - {id: model_solved, pipeline: "MIM", label: solved, metric: solved, stat: sum}
      - {id: model, pipeline: "MIM", label: time, metric: seconds}
      - {id: vc_solved, pipeline: "VC2011", label: solved, metric: solved, stat: sum}
      - {id: vc, pipeline: "VC2011", label: time, metric: seconds}
    chart: {type: line, panels: p, columns: [auto, model, vc], log-y: true, y-label: seconds}
claims:
  - {text: It is faster than both formulations at every size., each: "auto < min(model, vc)"}
