version: 1
title: Does the algorithm of Morozov et al. take quadratic time?
description: >
  Morozov et al. 2019, section 7, state that their algorithm takes O(n²) time. It calls PATH once for each free
  vertex, and counts O(n) for a call. But a call may have to look at every edge between matched vertices, so the bound
  is O(n(n+m)). The count of list entries read does not depend on the machine.

  In the complete bipartite graphs, two thirds of the vertices are on the first side. A third of all vertices stay
  free, and the search from each of them marks every matched edge.
problem: general
instances:
  - {generator: gnp, with: {n: [2000, 4000, 8000, 16000], degree: 3}, samples: 3, labels: {graphs: sparse}}
  - {generator: biclique, with: {n: [150, 300, 600, 1200], share: 0.667}, labels: {graphs: dense}}
pipelines:
  Morozov: [morozov]
  Blossom: [blossom]
tables:
  - id: time-sparse
    title: Time on random graphs of mean degree 3
    rows: [n]
    where: {graphs: sparse}
    columns: &columns
      - {id: work, pipeline: Morozov, metric: scanned}
      - {id: time, pipeline: Morozov, metric: seconds}
      - {id: blossom_work, pipeline: Blossom, metric: scanned}
      - {id: blossom_time, pipeline: Blossom, metric: seconds}
    chart: &chart {log-x: true, log-y: true}
  - id: time-dense
    title: Time on complete bipartite graphs
    rows: [n]
    where: {graphs: dense}
    columns: *columns
    chart: *chart
claims:
  - table: time-dense
    text: On dense graphs the work is at most quadratic.
    holds: slope(n, work) < 2.1
    note: It is cubic here. The paper's own sum of m(n − 2m) over the augmentations, which it calls O(n²), is cubic as well.
  - table: time-sparse
    text: The algorithm is faster than Edmonds's.
    holds: last(time) < last(blossom_time)
    note: The paper compares its bound with the O(n⁴) of Edmonds's first description, and measures no time.
