version: 1
name: peers/weighted-general
title: Maximum-weight matching beside LEMON
description: >
  Solve time against solve time, on one thread: neither side's reading or building of its graph counts. Ours includes the certificate.
  A peer at the time limit stands with that limit, so a speed-up over it is a lower bound. bench.sh builds the drivers.
problem: weighted-general
commands:
  lemon:
    run: [../../bin/peer-lemon_weighted, heaviest]
    layout: {header: "{rows} {columns} {edges}", edge: "{u} {v} {weight}"}
    role: exact
instances:
  - {generator: delaunay, with: {n: 200000}, labels: {graph: Delaunay}}
  - {generator: clustered, with: {n: 100000}, labels: {graph: clustered}}
  - {generator: k-out, with: {n: 100000, k: 5}, weights: {edges: {from: 1, to: 1000000}}, labels: {graph: random}}
  - {generator: k-out, with: {n: 100000, k: 5}, weights: {edges: {from: 1, to: 5}}, labels: {graph: "random, five weights"}}
  - {generator: mesh, with: {width: 300}, weights: {edges: {from: 1, to: 3}}, shuffle: true, labels: {graph: "mesh, three weights"}}
  - {generator: geometric, with: {n: 1000, radius: 2}, labels: {graph: "complete, Euclidean"}}
pipelines:
  LEMON: [lemon]
  auto: [auto]
repeat: 3
limits: {time: 30s}
tables:
  - id: weighted-general
    rows: [graph]
    columns:
      - {id: lemon, pipeline: LEMON, metric: seconds, stat: median, group: seconds, label: LEMON}
      - {id: auto, pipeline: auto, metric: seconds, stat: median, group: seconds, label: auto}
      - {id: gain, value: lemon / auto, label: speed-up}
      - {id: difference, pipeline: LEMON, metric: objective - optimum, stat: max, label: difference of the optima}
      - {id: peak, pipeline: auto, metric: peak_bytes / 2 ** 20, stat: max, label: MiB}
    chart: {type: scatter, columns: [lemon, auto], y-label: seconds, log-y: true}
