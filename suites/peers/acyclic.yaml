version: 1
name: peers/acyclic
title: Acyclic matching beside HiGHS
description: >
  Each side has one thread and 10 s. HiGHS is the one in SciPy, on an integer program that gives each vertex of the forest
  a parent and a level. Its time is that of the solver alone.
problem: acyclic
commands:
  highs: {run: [/usr/bin/python3, drivers/highs.py, acyclic, "10"], layout: {edge: "1 {ends}"}}
instances:
  - dataset: [suitesparse:HB/662_bus, suitesparse:HB/685_bus, suitesparse:HB/ash292, suitesparse:Bai/dw256A]
  - dataset: [suitesparse:HB/bcspwr10, suitesparse:AG-Monien/3elt_dual, suitesparse:DIMACS10/luxembourg_osm]
pipelines:
  HiGHS: [highs]
  auto: [auto]
reference: false
limits: {time: 10s, pipelines: {HiGHS: {time: 15s}}}
tables:
  - id: acyclic
    title: Acyclic matchings, bounds and times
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
