version: 1
title: Maximum matchings in random k-out hypergraphs
description: >
  Panagiotas 2020, section 4.2.1.1: the maximum matching over n, as the mean of five instances, for k = d^(d−3), d^(d−2)
  and d^(d−1). The thesis gave CPLEX 24 hours. Here a local search and an exact-cover search look for a perfect matching,
  and GLPK solves the set-packing model if there is none. A run that ends at its limit gives the largest matching that it
  found, which is a lower bound.
problem: hypergraph
instances:
  - {generator: k-out, with: {d: 2, k: [1, 2], n: &n [10, 20, 30, 50]}, samples: 5}
  - {generator: k-out, with: {d: 3, k: [1, 3, 9], n: *n}, samples: 5}
  - {generator: k-out, with: {d: 4, k: [4, 16, 64], n: *n}, samples: 5}
  - {generator: k-out, with: {d: 5, k: [25, 125, 625], n: *n}, samples: 5}
pipelines:
  Exact: [auto: {seconds: 1}, exact-cover, set-packing]
limits: {time: 24h}
profiles:
  quick: {with: {n: [10, 20]}, limits: {time: 300ms}, jobs: 2}
  full: {limits: {time: 15s}}
costs: {full: 7m}
tables:
  - id: table-4.1
    title: "Table 4.1: maximum matching over n"
    rows: [d, k, n]
    columns:
      - {id: size, label: matching over n, metric: share,
         note: "A cell with runs at their limit is a lower bound. For d = 4, 15 s are too few in two published cells: all five
           matchings are one short of perfect at k = 4, n = 30, and three are at k = 16, n = 50. The thesis took up to 24 hours.",
         published: [0.87, 0.88, 0.84, 0.87, 1.00, 1.00, 1.00, 1.00, 0.80, 0.85, 0.88, 0.84, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00,
                     1.00, 1.00, 0.99, ~, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, ~, ~, 1.00, 1.00, 1.00, ~, 1.00, 1.00, 1.00, ~]}
      - {label: proven, metric: solved, stat: sum}
    chart: {type: scatter, columns: [size]}
claims:
  - {text: "With k = d^(d−1), there is a perfect matching.", each: k < d ** (d - 1) || size == 1}
