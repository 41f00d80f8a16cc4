version: 1
title: The choice of Benders cuts
description: >
  Ahat 2016, chapter 5, Tables 5.3 and 5.4. The thesis does not say which master problem these use, and its columns for
  θ = 0.5 and for a single cut repeat Table 5.1's for MIM, which has no weights and no cuts. This suite takes the best
  master of Table 5.8: multiple t with (4.3), in a single tree.

  Each size has five random graphs with edge probability p, and whole weights from 1 to 10 on the vertices and the edges.
  The thesis ran CPLEX for up to 1800 s; this is GLPK, which gets 5 s under the full profile. So no number compares:
  we compare the order of the methods, and check the thesis's conclusions as claims.
  A method that solves no graph of one size skips the larger ones.
  The gap is in percent, and a run that hits the limit counts with the time that it took.
problem: weighted-induced
instances:
  - {generator: gnp, with: {p: 0.2, n: {from: 25, to: 125, step: 25}}, samples: 5, weights: &weights {vertices: {from: 1, to: 10}, edges: {from: 1, to: 10}}}
  - {generator: gnp, with: {p: 0.5, n: {from: 25, to: 175, step: 25}}, samples: 5, weights: *weights}
  - {generator: gnp, with: {p: 0.8, n: {from: 25, to: 250, step: 25}}, samples: 5, weights: *weights}
pipelines:
  θ = 0.2: [benders: {t: multiple, inequality: 4.3, theta: 0.2}]
  θ = 0.5: [benders: {t: multiple, inequality: 4.3, theta: 0.5}]
  θ = 0.8: [benders: {t: multiple, inequality: 4.3, theta: 0.8}]
  random θ: [benders: {t: multiple, inequality: 4.3, random-theta: true}]
  ten cuts: [benders: {t: multiple, inequality: 4.3, random-theta: true, cuts: 10}]
limits: {time: 1800s, memory: 4GiB}
give-up: n
profiles:
  quick:
    instances: [{generator: gnp, with: {p: [0.2, 0.5, 0.8], n: [15, 25]}, samples: 2, weights: *weights}]
    limits: {time: 500ms}
  full: {limits: {time: 5s}}
costs: {full: 10m}
tables:
  - id: table-5.3
    title: "Table 5.3: the choice of θ"
    rows: [p, n]
    columns:
      - {id: low_solved, pipeline: "θ = 0.2", label: solved, metric: solved, stat: sum,
         published: [5, 5, 5, 0, 0, 5, 5, 5, 5, 5, 5, 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]}
      - {id: low_gap, pipeline: "θ = 0.2", label: gap, metric: 100 * gap,
         published: [0, 0, 0, 7, 54, 0, 0, 0, 0, 0, 0, 44, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
      - {id: low, pipeline: "θ = 0.2", label: time, metric: seconds,
         published: [0.1, 1.4, 34.3, 1800.0, 1800.0, 0.1, 1.0, 7.4, 56.6, 215.3, 1179.1, 1800.0, 0.1, 0.2, 1.4, 3.4, 13.6, 23.8, 42.7, 85.3, 165.9, 336.4]}
      - {id: half_solved, pipeline: "θ = 0.5", label: solved, metric: solved, stat: sum, published-as: MIM solved,
         published: [5, 5, 5, 1, 0, 5, 5, 5, 5, 5, 5, 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]}
      - {id: half_gap, pipeline: "θ = 0.5", label: gap, metric: 100 * gap, published-as: MIM gap,
         published: [0, 0, 0, 8, 50, 0, 0, 0, 0, 0, 0, 49, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
      - {id: half, pipeline: "θ = 0.5", label: time, metric: seconds, published-as: MIM time,
         published: [0.1, 1.2, 36.8, 1795.0, 1800.0, 0.1, 0.9, 8.0, 54.1, 217.0, 1163.3, 1800.0, 0.1, 0.3, 1.2, 3.5, 13.5, 24.0, 43.4, 88.4, 162.1, 337.5]}
      - {id: high_solved, pipeline: "θ = 0.8", label: solved, metric: solved, stat: sum,
         published: [5, 5, 5, 0, 0, 5, 5, 5, 5, 5, 5, 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]}
      - {id: high_gap, pipeline: "θ = 0.8", label: gap, metric: 100 * gap,
         published: [0, 0, 0, 10, 50, 0, 0, 0, 0, 0, 0, 51, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
      - {id: high, pipeline: "θ = 0.8", label: time, metric: seconds,
         published: [0.2, 1.1, 36.0, 1800.0, 1800.0, 0.1, 0.8, 7.9, 55.7, 217.8, 1170.2, 1800.0, 0.1, 0.3, 1.1, 3.7, 13.8, 23.8, 42.5, 89.7, 163.7, 337.4]}
      - {id: random_solved, pipeline: "random θ", label: solved, metric: solved, stat: sum,
         published: [5, 5, 5, 1, 0, 5, 5, 5, 5, 5, 5, 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]}
      - {id: random_gap, pipeline: "random θ", label: gap, metric: 100 * gap,
         published: [0, 0, 0, 6, 50, 0, 0, 0, 0, 0, 0, 48, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
      - {id: random, pipeline: "random θ", label: time, metric: seconds,
         published: [0.1, 1.3, 37.4, 1753.5, 1800.0, 0.1, 0.9, 8.4, 52.9, 220.5, 1161.4, 1800.0, 0.1, 0.3, 1.4, 3.5, 13.7, 24.3, 43.2, 87.0, 161.6, 340.4]}
    chart: {type: line, panels: p, columns: [low, half, high, random], log-y: true, y-label: seconds}
  - id: table-5.4
    title: "Table 5.4: one cut a round, or ten"
    rows: [p, n]
    columns:
      - {id: one_solved, pipeline: "θ = 0.5", label: solved, metric: solved, stat: sum, published-as: MIM solved,
         published: [5, 5, 5, 1, 0, 5, 5, 5, 5, 5, 5, 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]}
      - {id: one_gap, pipeline: "θ = 0.5", label: gap, metric: 100 * gap, published-as: MIM gap,
         published: [0, 0, 0, 8, 50, 0, 0, 0, 0, 0, 0, 49, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
      - {id: one, pipeline: "θ = 0.5", label: time, metric: seconds, published-as: MIM time,
         published: [0.1, 1.2, 36.8, 1795.0, 1800.0, 0.1, 0.9, 8.0, 54.1, 217.0, 1163.3, 1800.0, 0.1, 0.3, 1.2, 3.5, 13.5, 24.0, 43.4, 88.4, 162.1, 337.5]}
      - {id: ten_solved, pipeline: "ten cuts", label: solved, metric: solved, stat: sum,
         published: [5, 5, 5, 0, 0, 5, 5, 5, 5, 5, 5, 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]}
      - {id: ten_gap, pipeline: "ten cuts", label: gap, metric: 100 * gap,
         published: [0, 0, 0, 16, 90, 0, 0, 0, 0, 0, 0, 78, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
      - {id: ten, pipeline: "ten cuts", label: time, metric: seconds,
         published: [0.2, 2.0, 59.3, 1800.0, 1800.0, 0.1, 1.3, 12.5, 84.4, 287.6, 1537.9, 1800.0, 0.1, 0.5, 1.9, 4.7, 19.6, 35.0, 70.3, 118.3, 202.9, 462.6]}
    chart: {type: line, panels: p, columns: [one, ten], log-y: true, y-label: seconds}
claims:
  - table: table-5.3
    text: Where all finish, the choice of θ changes the total time by less than a quarter.
    holds: "max(sum(low), sum(half), sum(high), sum(random)) < 1.25 * min(sum(low), sum(half), sum(high), sum(random))"
  - table: table-5.4
    text: Ten cuts a round take longer than one.
    holds: "sum(ten) > sum(one)"
    at-limit: true
