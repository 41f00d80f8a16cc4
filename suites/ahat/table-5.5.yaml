version: 1
title: Integer programs and Benders decomposition for weighted induced matching
description: >
  Ahat 2016, chapter 5, Tables 5.5 to 5.8. The decompositions run in a single tree, as in the thesis; the last table
  sets that beside solving the master problem anew for each round.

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
  VC2011 MWIM: [vc2011]
  Full model: [mwim]
  Single t: [benders]
  Single t + (4.1): [benders: {inequality: 4.1}]
  Single t + (4.2): [benders: {inequality: 4.2}]
  Multiple t: [benders: {t: multiple}]
  Multiple t + (4.3): [benders: {t: multiple, inequality: 4.3}]
  Re-solved: [benders: {t: multiple, inequality: 4.3, tree: re-solve}]
limits: {time: 1800s, memory: 4GiB}
give-up: n
profiles:
  quick:
    instances: [{generator: gnp, with: {p: [0.2, 0.5, 0.8], n: [15, 25]}, samples: 2, weights: *weights}]
    limits: {time: 500ms}
  full: {limits: {time: 5s}}
costs: {full: 13m}
tables:
  - id: table-5.5
    title: "Table 5.5: the two whole models"
    rows: [p, n]
    columns:
      - {id: vc_solved, pipeline: "VC2011 MWIM", label: solved, metric: solved, stat: sum,
         published: [5, 5, 5, 5, 0, 5, 5, 5, 5, 0, ~, ~, 5, 5, 5, 5, 5, 0, ~, ~, ~, ~]}
      - {id: vc_gap, pipeline: "VC2011 MWIM", label: gap, metric: 100 * gap,
         published: [0, 0, 0, 0, 56, 0, 0, 0, 0, 152, ~, ~, 0, 0, 0, 0, 0, 88, ~, ~, ~, ~]}
      - {id: vc, pipeline: "VC2011 MWIM", label: time, metric: seconds,
         published: [0.1, 0.4, 10.8, 235.1, 1800.0, 0.2, 6.2, 113.4, 1456.3, 1800.0, ~, ~, 0.2, 4.6, 55.2, 244.1, 896.7, 1800.0, ~, ~, ~, ~]}
      - {id: full_solved, pipeline: "Full model", label: solved, metric: solved, stat: sum,
         published: [5, 5, 1, ~, ~, 5, 5, 5, 5, 0, ~, ~, 5, 5, 5, 5, 5, 0, ~, ~, ~, ~]}
      - {id: full_gap, pipeline: "Full model", label: gap, metric: 100 * gap,
         published: [0, 0, 6, ~, ~, 0, 0, 0, 0, 860, ~, ~, 0, 0, 0, 0, 0, 6360, ~, ~, ~, ~]}
      - {id: full, pipeline: "Full model", label: time, metric: seconds,
         published: [0.5, 7.2, 1745.0, ~, ~, 0.5, 13.2, 149.8, 1524.5, 1800.0, ~, ~, 0.6, 12.2, 84.5, 342.3, 1211.2, 1800.0, ~, ~, ~, ~]}
    chart: {type: line, panels: p, columns: [vc, full], log-y: true, y-label: seconds}
  - id: table-5.6
    title: "Table 5.6: a single t"
    rows: [p, n]
    columns:
      - {id: single_solved, pipeline: "Single t", label: solved, metric: solved, stat: sum,
         published: [5, 3, 0, ~, ~, 5, 5, 0, ~, ~, ~, ~, 5, 5, 5, 0, ~, ~, ~, ~, ~, ~]}
      - {id: single_gap, pipeline: "Single t", label: gap, metric: 100 * gap,
         published: [0, 12, 410, ~, ~, 0, 0, 707, ~, ~, ~, ~, 0, 0, 0, 1554, ~, ~, ~, ~, ~, ~]}
      - {id: single, pipeline: "Single t", label: time, metric: seconds,
         published: [0.4, 1453.7, 1800.0, ~, ~, 1.3, 436.7, 1800.0, ~, ~, ~, ~, 2.0, 235.4, 852.8, 1800.0, ~, ~, ~, ~, ~, ~]}
      - {id: sorted_solved, pipeline: "Single t + (4.1)", label: solved, metric: solved, stat: sum,
         published: [5, 3, 0, ~, ~, 5, 5, 0, ~, ~, ~, ~, 5, 5, 5, 0, ~, ~, ~, ~, ~, ~]}
      - {id: sorted_gap, pipeline: "Single t + (4.1)", label: gap, metric: 100 * gap,
         published: [0, 7, 200, ~, ~, 0, 0, 346, ~, ~, ~, ~, 0, 0, 0, 690, ~, ~, ~, ~, ~, ~]}
      - {id: sorted, pipeline: "Single t + (4.1)", label: time, metric: seconds,
         published: [0.5, 1247.8, 1800.0, ~, ~, 1.1, 324.2, 1800.0, ~, ~, ~, ~, 1.6, 197.3, 824.6, 1800.0, ~, ~, ~, ~, ~, ~]}
      - {id: vertex_solved, pipeline: "Single t + (4.2)", label: solved, metric: solved, stat: sum,
         published: [5, 5, 3, 0, ~, 5, 5, 5, 5, 5, 0, ~, 5, 5, 5, 5, 5, 5, 5, 5, 0, ~]}
      - {id: vertex_gap, pipeline: "Single t + (4.2)", label: gap, metric: 100 * gap,
         published: [0, 0, 7, 50, ~, 0, 0, 0, 0, 0, 33, ~, 0, 0, 0, 0, 0, 0, 0, 0, 86, ~]}
      - {id: vertex, pipeline: "Single t + (4.2)", label: time, metric: seconds,
         published: [0.3, 9.8, 1759.6, 1800.0, ~, 0.3, 5.1, 48.3, 160.9, 770.9, 1800.0, ~, 0.4, 5.3, 13.1, 27.4, 93.7, 273.1, 450.1, 1234.7, 1800.0, ~]}
    chart: {type: line, panels: p, columns: [single, sorted, vertex], log-y: true, y-label: seconds}
  - id: table-5.7
    title: "Table 5.7: multiple t"
    rows: [p, n]
    columns:
      - {id: multiple_solved, pipeline: "Multiple t", label: solved, metric: solved, stat: sum,
         published: [5, 5, 0, ~, ~, 5, 5, 0, ~, ~, ~, ~, 5, 5, 0, ~, ~, ~, ~, ~, ~, ~]}
      - {id: multiple_gap, pipeline: "Multiple t", label: gap, metric: 100 * gap,
         published: [0, 0, 146, ~, ~, 0, 0, 527, ~, ~, ~, ~, 0, 0, 212, ~, ~, ~, ~, ~, ~, ~]}
      - {id: multiple, pipeline: "Multiple t", label: time, metric: seconds,
         published: [0.3, 26.2, 1800.0, ~, ~, 0.7, 79.4, 1800.0, ~, ~, ~, ~, 1.5, 113.2, 1800.0, ~, ~, ~, ~, ~, ~, ~]}
      - {id: vertex_solved, pipeline: "Multiple t + (4.3)", label: solved, metric: solved, stat: sum,
         published: [5, 5, 5, 0, ~, 5, 5, 5, 5, 5, 0, ~, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]}
      - {id: vertex_gap, pipeline: "Multiple t + (4.3)", label: gap, metric: 100 * gap,
         published: [0, 0, 0, 28, ~, 0, 0, 0, 0, 0, 23, ~, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
      - {id: vertex, pipeline: "Multiple t + (4.3)", label: time, metric: seconds,
         published: [0.3, 2.9, 456.5, 1800.0, ~, 0.4, 3.2, 39.3, 73.0, 562.5, 1800.0, ~, 0.5, 3.0, 7.7, 13.9, 41.6, 75.9, 101.5, 240.2, 482.7, 621.2]}
    chart: {type: line, panels: p, columns: [multiple, vertex], log-y: true, y-label: seconds}
  - id: table-5.8
    title: "Table 5.8: the best of each"
    description: In our copy of the thesis, VC2011's time for p = 0.8 and n = 125 is 1096.7 here, and 896.7 in Table 5.5.
    rows: [p, n]
    columns:
      - {id: vc_solved, pipeline: "VC2011 MWIM", label: solved, metric: solved, stat: sum,
         published: [5, 5, 5, 5, 0, 5, 5, 5, 5, 0, ~, ~, 5, 5, 5, 5, 5, 0, ~, ~, ~, ~]}
      - {id: vc_gap, pipeline: "VC2011 MWIM", label: gap, metric: 100 * gap,
         published: [0, 0, 0, 0, 56, 0, 0, 0, 0, 152, ~, ~, 0, 0, 0, 0, 0, 88, ~, ~, ~, ~]}
      - {id: vc, pipeline: "VC2011 MWIM", label: time, metric: seconds,
         published: [0.1, 0.4, 10.8, 235.1, 1800.0, 0.2, 6.2, 113.4, 1456.3, 1800.0, ~, ~, 0.2, 4.6, 55.2, 244.1, 1096.7, 1800.0, ~, ~, ~, ~]}
      - {id: full_solved, pipeline: "Full model", label: solved, metric: solved, stat: sum,
         published: [5, 5, 1, ~, ~, 5, 5, 5, 5, 0, ~, ~, 5, 5, 5, 5, 5, 0, ~, ~, ~, ~]}
      - {id: full_gap, pipeline: "Full model", label: gap, metric: 100 * gap,
         published: [0, 0, 6, ~, ~, 0, 0, 0, 0, 860, ~, ~, 0, 0, 0, 0, 0, 6360, ~, ~, ~, ~]}
      - {id: full, pipeline: "Full model", label: time, metric: seconds,
         published: [0.5, 7.2, 1745.0, ~, ~, 0.5, 13.2, 149.8, 1524.5, 1800.0, ~, ~, 0.6, 12.2, 84.5, 342.3, 1211.2, 1800.0, ~, ~, ~, ~]}
      - {id: single_solved, pipeline: "Single t + (4.2)", label: solved, metric: solved, stat: sum,
         published: [5, 5, 3, 0, ~, 5, 5, 5, 5, 5, 0, ~, 5, 5, 5, 5, 5, 5, 5, 5, 0, ~]}
      - {id: single_gap, pipeline: "Single t + (4.2)", label: gap, metric: 100 * gap,
         published: [0, 0, 7, 50, ~, 0, 0, 0, 0, 0, 33, ~, 0, 0, 0, 0, 0, 0, 0, 0, 86, ~]}
      - {id: single, pipeline: "Single t + (4.2)", label: time, metric: seconds,
         published: [0.3, 9.8, 1759.6, 1800.0, ~, 0.3, 5.1, 48.3, 160.9, 770.9, 1800.0, ~, 0.4, 5.3, 13.1, 27.4, 93.7, 273.1, 450.1, 1234.7, 1800.0, ~]}
      - {id: multiple_solved, pipeline: "Multiple t + (4.3)", label: solved, metric: solved, stat: sum,
         published: [5, 5, 5, 0, ~, 5, 5, 5, 5, 5, 0, ~, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]}
      - {id: multiple_gap, pipeline: "Multiple t + (4.3)", label: gap, metric: 100 * gap,
         published: [0, 0, 0, 28, ~, 0, 0, 0, 0, 0, 23, ~, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
      - {id: multiple, pipeline: "Multiple t + (4.3)", label: time, metric: seconds,
         published: [0.3, 2.9, 456.5, 1800.0, ~, 0.4, 3.2, 39.3, 73.0, 562.5, 1800.0, ~, 0.5, 3.0, 7.7, 13.9, 41.6, 75.9, 101.5, 240.2, 482.7, 621.2]}
    chart: {type: line, panels: p, columns: [vc, full, single, multiple], log-y: true, y-label: seconds}
  - id: section-4.3
    title: "Section 4.3: one tree against many, for multiple t with (4.3)"
    rows: [p, n]
    columns:
      - {id: one_solved, pipeline: "Multiple t + (4.3)", group: one tree, label: solved, metric: solved, stat: sum}
      - {id: one, pipeline: "Multiple t + (4.3)", group: one tree, label: time, metric: seconds}
      - {id: many_solved, pipeline: "Re-solved", group: re-solved, label: solved, metric: solved, stat: sum}
      - {id: many, pipeline: "Re-solved", group: re-solved, label: time, metric: seconds}
claims:
  - table: table-5.5
    text: VC2011 is faster than the full model.
    holds: "sum(vc) < sum(full)"
    at-limit: true
    note: With GLPK and n = 25, it is faster at low and medium density, and about as fast at p = 0.8.
  - table: table-5.6
    text: Inequality (4.2) makes the single t faster.
    holds: "sum(vertex) < sum(single)"
    at-limit: true
  - table: table-5.6
    text: It helps more than (4.1).
    holds: "sum(vertex) < sum(sorted)"
    at-limit: true
  - table: table-5.7
    text: Inequality (4.3) makes multiple t faster.
    holds: "sum(vertex) < sum(multiple)"
    at-limit: true
  - table: table-5.8
    text: Both decompositions are faster than the full model.
    holds: "max(sum(single), sum(multiple)) < sum(full)"
    at-limit: true
  - table: table-5.8
    text: Multiple t is the faster decomposition.
    holds: "sum(multiple) < sum(single)"
    at-limit: true
    note: >-
      With GLPK under the full profile, the single t is ahead in every row that both finish, by less than a factor of two.
      Those are the small rows. With CPLEX, the thesis has multiple t ahead from n = 50.
  - table: table-5.8
    text: At low density, VC2011 is faster than it.
    holds: "sum(filter(0..len(p)-1, p[#] == 0.2), vc[#] - multiple[#]) < 0"
    at-limit: true
  - table: table-5.8
    text: At medium and high density, it is faster than VC2011.
    holds: "sum(filter(0..len(p)-1, p[#] > 0.2), multiple[#] - vc[#]) < 0"
    at-limit: true
  - {table: section-4.3, text: One tree is faster than solving anew for each round., holds: sum(one) < sum(many), at-limit: true}
