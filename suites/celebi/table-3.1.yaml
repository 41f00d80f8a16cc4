version: 1
title: Exact methods and heuristics for maximum acyclic matching
description: >
  Çelebi 2022, chapter 3, Tables 3.1 to 3.5: means over ten random graphs for each n and edge probability p.

  The thesis ran CPLEX for up to an hour. This is GLPK, which gets 5 s under the full profile, and a method that
  solves no graph of one size skips the larger ones. So the published objective of the exact methods also stands beside
  the optimum from auto, our own exact solver, on the same graphs. The modification heuristic has no published numbers.
index-note: >
  Cemre Çelebi, The maximum acyclic matching problem. Master's thesis, Boğaziçi University, 2022.
problem: acyclic
instances:
  - {generator: gnp, with: {n: [10, 15, 19, 20, 30, 50, 75, 100], p: [0.2, 0.5, 0.8]}, samples: 10}
pipelines:
  Extensive: [extensive]
  Cutting plane: [cutting-plane]
  With a start: [construction, cutting-plane]
  Construction: [construction]
  Modification: [modification]
  auto: [auto]
limits: {time: 1h, memory: 4GiB}
reference: false
give-up: n
profiles:
  quick:
    instances:
      - {generator: gnp, with: {n: 10, p: [0.2, 0.5, 0.8]}, samples: 10}
      - {generator: gnp, with: {n: [15, 19, 20, 30, 50], p: [0.2, 0.5, 0.8]}, samples: 10, pipelines: [Construction, Modification, auto]}
      - {generator: gnp, with: {n: [75, 100], p: [0.2, 0.5, 0.8]}, samples: 10, pipelines: [Construction, Modification]}
    limits: {time: 100ms, memory: 512MiB, pipelines: {auto: {time: 10s}, Modification: {time: 10s}}}
  full:
    instances:
      - {generator: gnp, with: {n: [10, 15, 19, 20, 30, 50, 75], p: [0.2, 0.5, 0.8]}, samples: 10}
      # The thesis has no optimum with 100 vertices.
      - {generator: gnp, with: {n: 100, p: [0.2, 0.5, 0.8]}, samples: 10, pipelines: [Construction, Modification]}
    limits: {time: 5s, pipelines: {Modification: {time: 2m}, auto: {time: 3m}}}
costs: {full: 20m}
tables:
  - id: table-3.1
    title: "Table 3.1: the extensive model and the cutting planes"
    rows: [n, p]
    where: {n: [10, 15, 19]}
    columns:
      - {id: best, pipeline: auto, label: optimum, metric: optimum, published-as: optimum,
         published: [3.50, 2.70, 2.00, 5.50, 3.50, 2.00, 6.20, 3.60, 2.67],
         note: &optimum "Ten small whole numbers are often all equal, which leaves no room for chance. The optimum over 300 graphs has the
           mean 6.57 at n = 20, p = 0.2, and 2.25 at n = 19, p = 0.8, where the printed 2.67 cannot be a mean of ten.
           At n = 50 the printed values are below the optima: over 50 graphs, those have the means 11.44 at p = 0.2 (the
           least is 10) and 5.74 at p = 0.5 (the least is 5). At n = 75, p = 0.2, the least of ten optima is 13; the
           thesis may have stopped some runs there at its limit. Each matching is verified."}
      - {id: extensive, pipeline: Extensive, label: objective, metric: objective, note: *optimum, published-as: optimum,
         published: [3.50, 2.70, 2.00, 5.50, 3.50, 2.00, 6.20, 3.60, 2.67]}
      - {id: extensive_time, pipeline: Extensive, label: time, metric: seconds,
         published: [1.81, 1.76, 2.09, 4.38, 10.50, 35.31, 78.86, 1267.63, 1036.07]}
      - {id: cuts, pipeline: Cutting plane, label: objective, metric: objective, note: *optimum, published-as: optimum,
         published: [3.50, 2.70, 2.00, 5.50, 3.50, 2.00, 6.20, 3.60, 2.67]}
      - {id: cuts_time, pipeline: Cutting plane, label: time, metric: seconds,
         published: [1.75, 2.50, 1.92, 1.90, 1.84, 4.07, 3.09, 7.72, 6.01]}
    chart: {type: line, panels: p, columns: [extensive_time, cuts_time], log-y: true}
  - id: table-3.2
    title: "Table 3.2: the effect of a start, by size"
    rows: [n, p]
    where: {n: [10, 15, 19, 20, 30, 50, 75]}
    columns:
      - {id: best, pipeline: auto, label: optimum, metric: optimum, note: *optimum, published-as: optimum,
         published: [3.50, 2.70, 2.00, 5.50, 3.50, 2.00, 6.20, 3.60, 2.67, 6.50, 4.10, 2.60, 8.50, 4.60, 2.90, 9.60, 4.70, 3.00, 10.70, 5.80, ~]}
      - {id: cuts, pipeline: Cutting plane, label: objective, metric: objective, note: *optimum, published-as: optimum,
         published: [3.50, 2.70, 2.00, 5.50, 3.50, 2.00, 6.20, 3.60, 2.67, 6.50, 4.10, 2.60, 8.50, 4.60, 2.90, 9.60, 4.70, 3.00, 10.70, 5.80, ~]}
      - {id: cuts_time, pipeline: Cutting plane, label: time, metric: seconds,
         published: [1.75, 2.50, 1.92, 1.90, 1.84, 4.07, 3.09, 7.72, 6.01, 5.33, 6.55, 13.34, 12.07, 30.66, 51.02, 353.74, 909.42, 3182.12, 2823.77, ~, ~]}
      - {id: warm, pipeline: With a start, label: objective, metric: objective, note: *optimum, published-as: optimum,
         published: [3.50, 2.70, 2.00, 5.50, 3.50, 2.00, 6.20, 3.60, 2.67, 6.50, 4.10, 2.60, 8.50, 4.60, 2.90, 9.60, 4.70, 3.00, 10.70, 5.80, ~]}
      - {id: warm_time, pipeline: With a start, label: time, metric: seconds,
         published: [3.57, 3.78, 4.05, 3.69, 6.00, 8.49, 7.57, 12.24, 14.08, 7.32, 12.28, 15.28, 10.25, 23.12, 30.13, 146.86, 475.15, 1041.06, 2010.65, 3079.31, ~]}
    chart: {type: line, panels: p, columns: [cuts_time, warm_time], log-y: true}
  - id: section-3.2
    title: "Section 3.2: the effect of a start from 30 vertices on"
    rows: [n, p]
    where: {n: [30, 50, 75]}
    columns:
      - {id: cuts_time, pipeline: Cutting plane, label: time, metric: seconds}
      - {id: warm_time, pipeline: With a start, label: time, metric: seconds}
  - id: table-3.3
    title: "Table 3.3: the effect of a start, by density"
    rows: [p, n]
    where: {n: [10, 15, 19, 20, 30, 50, 75]}
    columns:
      - {id: best, pipeline: auto, label: optimum, metric: optimum, note: *optimum, published-as: optimum,
         published: [3.50, 5.50, 6.20, 6.50, 8.50, 9.60, 10.70, 2.70, 3.50, 3.60, 4.10, 4.60, 4.70, 5.80, 2.00, 2.00, 2.67, 2.60, 2.90, 3.00, ~]}
      - {id: cuts, pipeline: Cutting plane, label: objective, metric: objective, note: *optimum, published-as: optimum,
         published: [3.50, 5.50, 6.20, 6.50, 8.50, 9.60, 10.70, 2.70, 3.50, 3.60, 4.10, 4.60, 4.70, 5.80, 2.00, 2.00, 2.67, 2.60, 2.90, 3.00, ~]}
      - {id: cuts_time, pipeline: Cutting plane, label: time, metric: seconds,
         published: [1.75, 1.90, 3.09, 5.33, 12.07, 353.74, 2823.77, 2.50, 1.84, 7.72, 6.55, 30.66, 909.42, ~, 1.92, 4.07, 6.01, 13.34, 51.02, 3182.12, ~]}
      - {id: warm, pipeline: With a start, label: objective, metric: objective, note: *optimum, published-as: optimum,
         published: [3.50, 5.50, 6.20, 6.50, 8.50, 9.60, 10.70, 2.70, 3.50, 3.60, 4.10, 4.60, 4.70, 5.80, 2.00, 2.00, 2.67, 2.60, 2.90, 3.00, ~]}
      - {id: warm_time, pipeline: With a start, label: time, metric: seconds,
         published: [3.57, 3.69, 7.57, 7.32, 10.25, 146.86, 2010.65, 3.78, 6.00, 12.24, 12.28, 23.12, 475.15, 3079.31, 4.05, 8.49, 14.08, 15.28, 30.13, 1041.06, ~]}
  - id: table-3.4
    title: "Table 3.4: against a maximum matching, by size"
    rows: [n, p]
    columns:
      - {id: matching, pipeline: Modification, group: MaxMac, label: objective, metric: maximum_matching,
         published: [3.40, 5.00, 5.00, 6.50, 7.00, 7.00, 8.90, 9.00, 9.00, 10.00, 10.00, 10.00, 15.00, 15.00, 15.00, 25.00, 25.00, 25.00, 37.00, 37.00, 37.00, 50.00, 50.00, 50.00],
         note: &matching "Ten small whole numbers are often all equal. Over 300 graphs, the means at p = 0.2 are 3.89, 6.62, 8.88 and
           9.68 for n = 10, 15, 19 and 20."}
      - {id: best, pipeline: auto, label: optimum, metric: optimum, note: *optimum, published-as: optimum,
         published: [3.50, 2.70, 2.00, 5.50, 3.50, 2.00, 6.20, 3.60, 2.67, 6.50, 4.10, 2.60, 8.50, 4.60, 2.90, 9.60, 4.70, 3.00, 10.70, 5.80, ~, ~, ~, ~]}
      - {id: warm, pipeline: With a start, label: objective, metric: objective, note: *optimum, published-as: optimum,
         published: [3.50, 2.70, 2.00, 5.50, 3.50, 2.00, 6.20, 3.60, 2.67, 6.50, 4.10, 2.60, 8.50, 4.60, 2.90, 9.60, 4.70, 3.00, 10.70, 5.80, ~, ~, ~, ~]}
      - {id: warm_time, pipeline: With a start, label: time, metric: seconds,
         published: [3.57, 3.78, 4.05, 3.69, 6.00, 8.49, 7.57, 12.24, 14.08, 7.32, 12.28, 15.28, 10.25, 23.12, 30.13, 146.86, 475.15, 1041.06, 2010.65, 3079.31, ~, ~, ~, ~]}
      - {id: built, pipeline: Construction, label: objective, metric: objective,
         published: [3.50, 2.60, 1.90, 5.30, 3.20, 1.80, 6.00, 3.40, 2.20, 5.80, 3.30, 1.80, 7.50, 3.70, 2.30, 9.00, 4.30, 2.40, 9.70, 4.50, 2.50, 10.80, 4.80, ~],
         note: &built "Ten small whole numbers say little about their spread. Over 300 graphs, the means are 1.92 at n = 15, p = 0.8;
           6.16 at n = 20, p = 0.2; 2.12 at n = 30, p = 0.8; and 4.63 at n = 100, p = 0.5. In every row, the printed mean of ten
           is within 2.5 standard errors of that of 300."}
      - {id: built_time, pipeline: Construction, label: time, metric: seconds,
         published: [0.15, 0.28, 0.44, 0.31, 0.69, 1.91, 0.49, 1.83, 4.06, 0.52, 2.36, 6.04, 2.00, 9.35, 28.66, 12.08, 92.68, 288.92, 72.10, 613.95, 1704.85, 275.06, 2165.99, ~]}
      - {id: modified, pipeline: Modification, label: objective, metric: objective}
    chart: {type: line, panels: p, columns: [best, built, modified], y-label: size of the matching}
  - id: table-3.5
    title: "Table 3.5: against a maximum matching, by density"
    rows: [p, n]
    columns:
      - {id: matching, pipeline: Modification, group: MaxMac, label: objective, metric: maximum_matching, note: *matching,
         published: [3.40, 6.50, 8.90, 10.00, 15.00, 25.00, 37.00, 50.00, 5.00, 7.00, 9.00, 10.00, 15.00, 25.00, 37.00, 50.00, 5.00, 7.00, 9.00, 10.00, 15.00, 25.00, 37.00, 50.00]}
      - {id: best, pipeline: auto, label: optimum, metric: optimum, note: *optimum, published-as: optimum,
         published: [3.40, 5.50, 6.20, 6.50, 8.50, 9.60, 10.70, ~, 2.70, 3.50, 3.60, 4.10, 4.60, 4.70, 5.80, ~, 2.00, 2.00, 2.67, 2.60, 2.90, 3.00, ~, ~]}
      - {id: cuts, pipeline: Cutting plane, label: objective, metric: objective, note: *optimum, published-as: optimum,
         published: [3.40, 5.50, 6.20, 6.50, 8.50, 9.60, 10.70, ~, 2.70, 3.50, 3.60, 4.10, 4.60, 4.70, 5.80, ~, 2.00, 2.00, 2.67, 2.60, 2.90, 3.00, ~, ~]}
      - {id: cuts_time, pipeline: Cutting plane, label: time, metric: seconds,
         published: [1.75, 1.90, 3.09, 5.33, 12.07, 353.74, 2823.77, ~, 2.50, 1.84, 7.72, 6.55, 30.66, 909.42, ~, ~, 1.92, 4.07, 6.01, 13.34, 51.02, 3182.12, ~, ~]}
      - {id: built, pipeline: Construction, label: objective, metric: objective, note: *built,
         published: [3.50, 5.30, 6.00, 5.80, 7.50, 9.00, 9.70, 10.80, 2.60, 3.20, 3.40, 3.30, 3.70, 4.30, 4.50, 4.80, 1.90, 1.80, 2.20, 1.80, 2.30, 2.40, 2.50, ~]}
      - {id: built_time, pipeline: Construction, label: time, metric: seconds,
         published: [0.15, 0.31, 0.49, 0.52, 2.00, 12.08, 72.10, 275.06, 0.28, 0.69, 1.83, 2.36, 9.35, 92.68, 613.95, 2165.99, 0.44, 1.91, 4.06, 6.04, 28.66, 288.92, 1704.85, ~]}
claims:
  - table: table-3.1
    text: The cutting planes are faster than the extensive model.
    holds: sum(cuts_time) < sum(extensive_time)
    at-limit: true
    note: >-
      With GLPK, the extensive model is ahead on the graphs with 10 vertices, and the cutting planes at n = 19, p = 0.2.
      The thesis's large gaps are on denser graphs with 15 and 19 vertices, which neither finishes under the full profile.
  - table: section-3.2
    text: From 30 vertices on, a start makes the cutting planes faster.
    holds: sum(warm_time) < sum(cuts_time)
    note: GLPK needs longer for these graphs than the full profile gives it.
  - {table: table-3.4, text: Construction finds larger matchings than modification., holds: sum(built) > sum(modified)}
  - table: table-3.5
    text: The denser the graphs, the further the optimum is from a maximum matching.
    holds: slope(p, map(0..len(p)-1, best[#] / matching[#])) < 0
