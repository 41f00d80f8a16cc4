version: 1
title: Karp–Sipser on family ℐ
description: >
  Panagiotas 2020, section 2.2.5.2. Family ℐ is an upper triangle with two more entries. It has no vertex
  of degree one, so Rule 1 alone starts with random decisions, while one use of Rule 2 unravels it.
  The thesis does not say how many runs it averages; this suite takes five.
index-note: >
  Ioannis Panagiotas, On matchings and related problems in graphs, hypergraphs, and doubly stochastic matrices.
  Doctoral thesis, Université de Lyon, 2020.
problem: bipartite
instances:
  - generator: family-i
    with: {n: [7500, 10000, 15000, 20000]}
pipelines:
  KS_R1: [karp-sipser: {rules: 1}]
  KS_R1, then PF+: [karp-sipser: {rules: 1}, pothen-fan]
  KS_R1, then PR: [karp-sipser: {rules: 1}, push-relabel]
  KS: [karp-sipser: {merge: plain}]
repeat: 5
limits: {memory: 16GiB}
profiles:
  quick: {with: {n: [7500, 10000]}, repeat: 2}
costs: {full: 2m}
tables:
  - id: table-2.1
    title: "Table 2.1: quality and time on family ℐ"
    rows: [n]
    columns:
      - {id: r1, pipeline: KS_R1, metric: quality, published: [0.75, 0.75, 0.74, 0.74]}
      - {id: r1_time, pipeline: KS_R1, metric: seconds, published: [1.01, 1.95, 5.61, 10.34]}
      - {id: pf, pipeline: "KS_R1, then PF+", group: KS_R1, label: PF+ seconds, step: pothen-fan, metric: seconds, published: [1.29, 2.86, 7.48, 17.08]}
      - {id: pr, pipeline: "KS_R1, then PR", group: KS_R1, label: PR seconds, step: push-relabel, metric: seconds, published: [1.30, 2.57, 6.37, 12.37]}
      # Printed as 1, for a perfect matching. One unit of that digit would let any quality match.
      - {id: ks, pipeline: KS, metric: quality, published: [1.00, 1.00, 1.00, 1.00]}
      - {id: ks_time, pipeline: KS, metric: seconds, published: [0.73, 1.46, 4.48, 8.82]}
    chart:
      - {title: Quality, columns: [r1, ks]}
      - {title: Time, columns: [r1_time, pf, pr, ks_time], log-y: true}
claims:
  - {text: With both rules the matching is always perfect., each: ks == 1}
  - {text: "Both rules find it sooner than Rule 1 and an exact solver together.", each: "ks_time < r1_time + min(pf, pr)"}
