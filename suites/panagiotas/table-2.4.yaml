version: 1
title: Perfect matchings in k-out samples
description: >
  Panagiotas 2020, section 2.3.3.1. Each row and column chooses k neighbours after five iterations of scaling,
  and the best of three samples counts. The graphs are grouped by their entries a row. Each group shows how many of
  its graphs have a sample with a perfect matching, and the most that a graph's best sample falls short.

  The thesis takes the 39 square SuiteSparse matrices that have 1 to 28 million rows and two entries or more in each
  row and column; all of them have perfect matchings. The first table applies that rule to the data folder. The
  second drops the size from it, and adds generated stand-ins.
problem: bipartite
instances:
  - {dataset: "suitesparse:*/*", fetch: rows == cols && rows >= 1e6 && rows <= 28e6}
  - {generator: k-out, with: {n: 5000, k: [3, 7, 12, 17, 22]}, stand-in: true}
  - {generator: grid, with: {width: 100}, stand-in: true}
pipelines:
  2-out, M1: [scale: {iterations: 5}, k-out: {k: 2, model: M1}, auto]
  2-out, M2: [scale: {iterations: 5}, k-out: {k: 2, model: M2}, auto]
  3-out, M1: [scale: {iterations: 5}, k-out: {k: 3, model: M1}, auto]
  3-out, M2: [scale: {iterations: 5}, k-out: {k: 3, model: M2}, auto]
repeat: 3
profiles:
  quick: {jobs: 2}
costs: {data: 25GB}
tables:
  - id: table-2.4
    title: "Table 2.4: k-out samples of real matrices"
    rows: [pipeline]
    where: {stand-in: false}
    if: vertices >= 2e6 && vertices <= 56e6 && min_degree >= 2 && 2 * optimum == vertices
    columns:
      - <<: &perfect0 {id: perfect0, group: "0 to 10", if: 2 * edges >= 0 * vertices && 2 * edges < 10 * vertices, label: perfect, metric: perfect, per-instance: max, stat: sum}
        published-instances: 27
        published: [0, 27, 27, 27]
      - <<: &short0 {id: short0, group: "0 to 10", if: 2 * edges >= 0 * vertices && 2 * edges < 10 * vertices, label: short, metric: optimum - objective, per-instance: min, stat: max}
        published-instances: 27
        published: [223, 0, 0, 0]
      - <<: &perfect10 {id: perfect10, group: "10 to 20", if: 2 * edges >= 10 * vertices && 2 * edges < 20 * vertices, label: perfect, metric: perfect, per-instance: max, stat: sum}
        published-instances: 5
        published: [0, 3, 5, 5]
      - <<: &short10 {id: short10, group: "10 to 20", if: 2 * edges >= 10 * vertices && 2 * edges < 20 * vertices, label: short, metric: optimum - objective, per-instance: min, stat: max}
        published-instances: 5
        published: [8, 3, 0, 0]
      - <<: &perfect20 {id: perfect20, group: "20 to 30", if: 2 * edges >= 20 * vertices && 2 * edges < 30 * vertices, label: perfect, metric: perfect, per-instance: max, stat: sum}
        published-instances: 5
        published: [1, 1, 5, 5]
      - <<: &short20 {id: short20, group: "20 to 30", if: 2 * edges >= 20 * vertices && 2 * edges < 30 * vertices, label: short, metric: optimum - objective, per-instance: min, stat: max}
        published-instances: 5
        published: [20, 10, 0, 0]
      - <<: &perfect30 {id: perfect30, group: "30 to 40", if: 2 * edges >= 30 * vertices && 2 * edges < 40 * vertices, label: perfect, metric: perfect, per-instance: max, stat: sum}
        published-instances: 1
        published: [0, 0, 1, 1]
      - <<: &short30 {id: short30, group: "30 to 40", if: 2 * edges >= 30 * vertices && 2 * edges < 40 * vertices, label: short, metric: optimum - objective, per-instance: min, stat: max}
        published-instances: 1
        published: [2, 1, 0, 0]
      - <<: &perfect40 {id: perfect40, group: "40 to 50", if: 2 * edges >= 40 * vertices && 2 * edges < 50 * vertices, label: perfect, metric: perfect, per-instance: max, stat: sum}
        published-instances: 1
        published: [1, 0, 1, 1]
      - <<: &short40 {id: short40, group: "40 to 50", if: 2 * edges >= 40 * vertices && 2 * edges < 50 * vertices, label: short, metric: optimum - objective, per-instance: min, stat: max}
        published-instances: 1
        published: [0, 1, 0, 0]
  - id: table-2.4-stand-ins
    title: Table 2.4 on stand-ins
    rows: [pipeline]
    if: min_degree >= 2 && 2 * optimum == vertices
    columns:
      - {id: graphs, group: all, label: graphs, metric: perfect, per-instance: max, stat: count}
      - {id: perfect, group: all, label: perfect, metric: perfect, per-instance: max, stat: sum}
      - {id: real, group: real matrices, label: perfect, where: {stand-in: false}, metric: perfect, per-instance: max, stat: sum}
      - *perfect0
      - *short0
      - *perfect10
      - *short10
      - *perfect20
      - *short20
      - *perfect30
      - *short30
      - *perfect40
      - *short40
    chart: {type: bar, columns: [perfect, graphs], y-label: graphs}
claims:
  - table: table-2.4-stand-ins
    text: With two choices, M2 gives more perfect matchings of real matrices than M1.
    holds: real[1] > real[0]
    note: The generated graphs cannot tell, since both models succeed on all six. It takes real matrices in the data folder.
  - {table: table-2.4-stand-ins, text: "With three choices, both models give a perfect matching for every graph.", holds: "min(perfect[2], perfect[3]) == graphs[2]"}
