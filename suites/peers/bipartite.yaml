version: 1
name: peers/bipartite
title: Bipartite matching beside igraph, BTF and SciPy
description: >
  Solve time against solve time: neither side's reading or building of its graph counts. The peers have one thread.
  A peer at the time limit stands with that limit, so a speed-up over it is a lower bound. bench.sh builds the drivers.
problem: bipartite
commands:
  igraph: {run: [../../bin/peer-igraph], role: exact}
  btf: {run: [../../bin/peer-btf], role: exact}
  scipy: {run: [/usr/bin/python3, drivers/scipy_matching.py], role: exact}
instances:
  - {generator: gnp, with: {n: 1000000, degree: 3}, shuffle: true, labels: {set: kinds, graph: "random, 3 a row"}}
  - {generator: gnp, with: {n: 1000000, degree: 5}, shuffle: true, labels: {set: kinds, graph: "random, 5 a row"}}
  - {generator: k-out, with: {n: 1000000, k: 2}, shuffle: true, labels: {set: kinds, graph: "2-out"}}
  - {generator: mesh, with: {width: 1000}, shuffle: true, labels: {set: kinds, graph: "mesh"}}
  - {generator: rmat, with: {scale: 20, degree: 8}, shuffle: true, labels: {set: kinds, graph: "R-MAT"}}
  - {generator: kkt, with: {side: 75}, shuffle: true, labels: {set: kinds, graph: "KKT system"}}
  - {generator: stencil, with: {side: 100}, shuffle: true, labels: {set: kinds, graph: "3D stencil"}}
  - {generator: delaunay, with: {n: 1000000}, shuffle: true, labels: {set: kinds, graph: "Delaunay"}}
  - {generator: dual-mesh, with: {n: 500000}, shuffle: true, labels: {set: kinds, graph: "its dual"}}
  - {generator: geometric, with: {n: 1000000, degree: 7}, shuffle: true, labels: {set: kinds, graph: "geometric"}}
  - {generator: road, with: {width: 1000}, shuffle: true, labels: {set: kinds, graph: "roads"}}
  - {generator: road, with: {width: 1000}, labels: {set: kinds, graph: "roads, in order"}}
  - {generator: family-j, with: {n: 5000, t: 32}, shuffle: true, labels: {set: families, graph: 𝒥}}
  - {generator: family-i-prime, with: {n: 5000}, shuffle: true, labels: {set: families, graph: ℐ′}}
  - {dataset: "suitesparse:*/*", stand-in: true, labels: {set: real}}
pipelines:
  igraph: [igraph]
  BTF: [btf]
  SciPy: [scipy]
  1 thread: [auto: {threads: 1}]
  2 threads: [auto]
threads: 2
repeat: {1 thread: 5, 2 threads: 5, igraph: 3}
limits: {time: 10s}
tables:
  - id: bipartite-kinds
    title: Random and structured graphs
    rows: [graph]
    where: {set: kinds}
    columns: &columns
      - {id: igraph, pipeline: igraph, metric: seconds, stat: median, group: seconds, label: igraph}
      - {id: btf, pipeline: BTF, metric: seconds, stat: median, group: seconds, label: BTF}
      - {id: scipy, pipeline: SciPy, metric: seconds, stat: median, group: seconds, label: SciPy}
      - {id: one, pipeline: 1 thread, metric: seconds, stat: median, group: seconds, label: 1 thread}
      - {id: two, pipeline: 2 threads, metric: seconds, stat: median, group: seconds, label: 2 threads}
      - {id: gain1, value: "min(igraph, btf, scipy) / one", group: speed-up, label: 1 thread}
      - {id: gain2, value: "min(igraph, btf, scipy) / two", group: speed-up, label: 2 threads}
    chart: &chart {type: scatter, columns: [igraph, btf, scipy, one, two], y-label: seconds, log-y: true}
  - {id: bipartite-families, title: Hard families, rows: [graph], where: {set: families}, columns: *columns, chart: *chart}
  - {id: bipartite-real, title: Real matrices, rows: [instance], where: {set: real}, columns: *columns, keep: "min(igraph, btf, scipy) > 0.001"}
  - id: bipartite-all-real
    title: All real matrices, each against one peer
    where: {set: real}
    columns:
      - {pipeline: 2 threads, versus: igraph, metric: seconds, compare: other / own, stat: geomean, group: speed-up, label: igraph}
      - {pipeline: 2 threads, versus: BTF, metric: seconds, compare: other / own, stat: geomean, group: speed-up, label: BTF}
      - {pipeline: 2 threads, versus: SciPy, metric: seconds, compare: other / own, stat: geomean, group: speed-up, label: SciPy}
  - id: bipartite-memory
    title: Peak memory, with the graph and the runtime
    rows: [graph]
    where: {set: [kinds, families]}
    columns:
      - {id: peak, pipeline: 2 threads, metric: peak_bytes / 2 ** 20, stat: max, label: MiB}
      - {id: budget, pipeline: 2 threads, metric: (16 * edges + 96 * vertices) / 2 ** 20, label: 16 bytes an edge and 96 a vertex}
