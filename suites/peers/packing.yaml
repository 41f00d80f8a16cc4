version: 1
name: peers/packing
title: Set packing beside HiGHS
description: >
  Each side has one thread and 10 s. HiGHS is the one in SciPy, on the integer program with a variable for each hyperedge and a row
  for each vertex. Its time is that of the solver alone, and its packing is 0 where it found none.
  The circuits are ibm01, ibm03 and ibm10 of ISPD98 (Alpert 1998), in the format of hMETIS. They go into hypergraphs/ in the data folder.
problem: set-packing
commands:
  highs: {run: [/usr/bin/python3, drivers/highs.py, set-packing, "10"], layout: {edge: "{weight} {ends}"}}
instances:
  - {dataset: "hypergraphs:ibm01", labels: {set: circuits, graph: ibm01}}
  - {dataset: "hypergraphs:ibm03", labels: {set: circuits, graph: ibm03}}
  - {dataset: "hypergraphs:ibm10", labels: {set: circuits, graph: ibm10}}
  - dataset: "hypergraphs:ibm03"
    weights: {edges: {from: 1, to: 100}}
    labels: {set: circuits, graph: "ibm03, weights 1 to 100"}
  - {generator: random-sets, with: {n: 5000, m: 15000}, labels: {set: random, graph: random}}
  - generator: random-sets
    with: {n: 5000, m: 15000}
    weights: {vertices: {from: 1, to: 100}}
    labels: {set: random, graph: "random, weights on the vertices"}
  - generator: random-sets
    with: {n: 20000, m: 60000, span: 30}
    weights: {edges: {from: 1, to: 100}}
    labels: {set: random, graph: "along a ring, weights 1 to 100"}
  - generator: random-sets
    with: {n: 100, m: 400}
    weights: {edges: {from: 1, to: 100}}
    labels: {set: random, graph: "small, weights 1 to 100"}
pipelines:
  HiGHS: [highs]
  auto: [auto: {seconds: 10}]
limits: {time: 40s} # HiGHS looks at its clock only now and then.
tables:
  - id: packing-circuits
    title: Circuits
    rows: [graph]
    where: {set: circuits}
    columns: &columns
      - {pipeline: auto, metric: edges, group: instance, label: hyperedges}
      - {id: value, pipeline: auto, metric: objective, group: auto, label: packing}
      - {id: bound, pipeline: auto, metric: bound, group: auto, label: bound}
      - {pipeline: auto, metric: seconds, group: auto, label: seconds}
      - {id: peer, pipeline: HiGHS, metric: objective, group: HiGHS, label: packing}
      - {pipeline: HiGHS, metric: bound, group: HiGHS, label: bound}
      - {pipeline: HiGHS, metric: seconds, group: HiGHS, label: seconds}
  - {id: packing-random, title: Random sets, rows: [graph], where: {set: random}, columns: *columns}
claims:
  - {table: packing-circuits, text: No packing of HiGHS is more than 0.1% heavier., each: value >= 0.999 * peer}
  - {table: packing-circuits, text: Each bound is within 2% of the packing., each: bound <= 1.02 * value}
