version: 1
name: peers/induced
title: Induced matching beside HiGHS
description: >
  Each side has one thread and 10 s. HiGHS is the one in SciPy, on the integer program with a variable and a row for each edge.
  Its time is that of the solver alone.
problem: induced
commands:
  highs: {run: [/usr/bin/python3, drivers/highs.py, induced, "10"], layout: {edge: "1 {ends}"}}
instances:
  - dataset: [suitesparse:HB/662_bus, suitesparse:HB/685_bus, suitesparse:HB/ash292, suitesparse:Bai/dw256A]
  - dataset: [suitesparse:HB/bcspwr10, suitesparse:SNAP/ca-GrQc, suitesparse:AG-Monien/3elt_dual, suitesparse:DIMACS10/luxembourg_osm]
  - {generator: grid, with: {width: 50000, height: 2}, shuffle: true}
  - {generator: grid, with: {width: 400, height: 250}, shuffle: true}
pipelines:
  HiGHS: [highs]
  auto: [auto]
reference: false
limits: {time: 10s, pipelines: {HiGHS: {time: 15s}}}
tables:
  - id: induced
    title: Induced matchings, bounds and times
    rows: [instance]
    columns:
      - {pipeline: auto, metric: vertices, label: vertices}
      - {id: value, pipeline: auto, metric: objective, group: auto, label: matching}
      - {id: bound, pipeline: auto, metric: bound, group: auto, label: bound}
      - {pipeline: auto, metric: seconds, group: auto, label: seconds}
      - {id: peer, pipeline: HiGHS, metric: objective, group: HiGHS, label: matching}
      - {pipeline: HiGHS, metric: bound, group: HiGHS, label: bound}
      - {pipeline: HiGHS, metric: seconds, group: HiGHS, label: seconds}
claims:
  - {text: No matching of HiGHS is larger., each: value >= peer}
