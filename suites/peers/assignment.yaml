version: 1
name: peers/assignment
title: Assignment beside SciPy and LEMON's network simplex
description: >
  Solve time against solve time, on one thread: neither side's reading or building of its graph counts. Ours includes the certificate.
  A peer at the time limit stands with that limit, so a speed-up over it is a lower bound. bench.sh builds the drivers.
problem: assignment
commands:
  lemon:
    run: [../../bin/peer-lemon_weighted, assignment]
    layout: &layout {header: "{rows} {columns} {edges}", edge: "{u} {v} {weight}"}
    role: exact
  scipy: {run: [/usr/bin/python3, drivers/scipy_assignment.py], layout: *layout, role: exact}
instances:
  - {generator: k-out, with: {n: 100000, k: 5}, weights: {edges: {from: 1, to: 1000000}}, labels: {matrix: "sparse, 10 a row"}}
  - {generator: geometric, with: {n: 30000, degree: 90}, labels: {matrix: "sparse, geometric"}}
  - {generator: uniform, with: {n: 3000}, labels: {matrix: uniform}}
  - {generator: euclidean, with: {n: 3000}, labels: {matrix: Euclidean}}
  - {generator: two-costs, with: {n: 2000, p: 0.001}, labels: {matrix: two costs}}
  - {generator: ties, with: {n: 2000}, labels: {matrix: ties}}
  - {generator: low-rank, with: {n: 1000, rank: 4}, labels: {matrix: low rank}}
  - {generator: machol-wien, with: {n: 1000}, labels: {matrix: Machol–Wien}}
pipelines:
  LEMON: [lemon]
  SciPy: [scipy]
  auto: [auto]
repeat: {auto: 3}
limits: {time: 20s}
tables:
  - id: assignment
    rows: [matrix]
    columns:
      - {id: lemon, pipeline: LEMON, metric: seconds, group: seconds, label: LEMON}
      - {id: scipy, pipeline: SciPy, metric: seconds, group: seconds, label: SciPy}
      - {id: auto, pipeline: auto, metric: seconds, stat: median, group: seconds, label: auto}
      - {id: gain, value: "min(lemon, scipy) / auto", label: speed-up}
      - {id: difference, pipeline: LEMON, metric: objective - optimum, label: difference from LEMON's optimum}
      - {id: peak, pipeline: auto, metric: peak_bytes / 2 ** 20, stat: max, label: MiB}
    chart: {type: scatter, columns: [lemon, scipy, auto], y-label: seconds, log-y: true}
