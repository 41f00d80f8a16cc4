version: 1
name: peers/general
title: General matching beside LEMON
description: >
  Solve time against solve time: neither side's reading or building of its graph counts. The peers have one thread.
  A peer at the time limit stands with that limit, so a speed-up over it is a lower bound. bench.sh builds the drivers.
problem: general
commands:
  lemon: {run: [../../bin/peer-lemon], role: exact}
instances:
  - {generator: gnp, with: {n: 1000000, degree: 3}, shuffle: true, labels: {set: kinds, graph: "random, mean degree 3"}}
  - {generator: gnp, with: {n: 1000000, degree: 8}, shuffle: true, labels: {set: kinds, graph: "random, mean degree 8"}}
  - {generator: k-out, with: {n: 1000000, k: 2}, shuffle: true, labels: {set: kinds, graph: "2-out"}}
  - {generator: mesh, with: {width: 1000}, shuffle: true, labels: {set: kinds, graph: "mesh"}}
  - {generator: rmat, with: {scale: 20, degree: 8}, shuffle: true, labels: {set: kinds, graph: "R-MAT"}}
  - {generator: delaunay, with: {n: 1000000}, shuffle: true, labels: {set: kinds, graph: "Delaunay"}}
  - {generator: dual-mesh, with: {n: 500000}, shuffle: true, labels: {set: kinds, graph: "its dual"}}
  - {generator: geometric, with: {n: 1000000, degree: 7}, shuffle: true, labels: {set: kinds, graph: "geometric"}}
  - {generator: road, with: {width: 1000}, shuffle: true, labels: {set: kinds, graph: "roads"}}
  - {generator: aztec, with: {order: 700}, shuffle: true, labels: {set: kinds, graph: "Aztec diamond"}}
  - {generator: family-j, with: {n: 5000, t: 32}, shuffle: true, labels: {set: families, graph: 𝒥}}
  - {dataset: "suitesparse:*/*", stand-in: true, labels: {set: real}}
pipelines:
  LEMON: [lemon]
  1 thread: [auto: {threads: 1}]
  2 threads: [auto]
threads: 2
repeat: {1 thread: 5, 2 threads: 5}
limits: {time: 60s}
tables:
  - id: general-kinds
    title: Random and structured graphs
    rows: [graph]
    where: {set: kinds}
    columns: &columns
      - {id: lemon, pipeline: LEMON, metric: seconds, stat: median, group: seconds, label: LEMON}
      - {id: one, pipeline: 1 thread, metric: seconds, stat: median, group: seconds, label: 1 thread}
      - {id: two, pipeline: 2 threads, metric: seconds, stat: median, group: seconds, label: 2 threads}
      - {id: gain1, value: "lemon / one", group: speed-up, label: 1 thread}
      - {id: gain2, value: "lemon / two", group: speed-up, label: 2 threads}
    chart: &chart {type: scatter, columns: [lemon, one, two], y-label: seconds, log-y: true}
  - {id: general-families, title: Hard families, rows: [graph], where: {set: families}, columns: *columns, chart: *chart}
  - {id: general-real, title: Real matrices, rows: [instance], where: {set: real}, columns: *columns, keep: "lemon > 0.001"}
  - id: general-all-real
    title: All real matrices, each against one peer
    where: {set: real}
    columns:
      - {pipeline: 2 threads, versus: LEMON, metric: seconds, compare: other / own, stat: geomean, group: speed-up, label: LEMON}
  - id: general-memory
    title: Peak memory, with the graph and the runtime
    rows: [graph]
    where: {set: [kinds, families]}
    columns:
      - {id: peak, pipeline: 2 threads, metric: peak_bytes / 2 ** 20, stat: max, label: MiB}
      - {id: budget, pipeline: 2 threads, metric: (16 * edges + 96 * vertices) / 2 ** 20, label: 16 bytes an edge and 96 a vertex}
