version: 1
title: Heuristics on sparse random hypergraphs
description: >
  Panagiotas 2020, section 4.2.1.2. Each part has n vertices, and there are degree·n random hyperedges, with or without a
  planted perfect matching. A cell is the size of the matching over n, as the mean of ten instances; GreedyH and
  KarpSipserH give their best of ten runs. The last column is our own solver, with two seconds.
problem: hypergraph
instances:
  - generator: sparse
    with: {d: [3, 6, 9], planted: [false, true], degree: [1, 3, 5, 7], n: [4000, 8000]}
    samples: 10
pipelines:
  GreedyH: [greedy]
  LocalSearch: [greedy, local-search]
  KarpSipserH: [karp-sipser]
  Scaling: [karp-sipser-scaling]
  MinDegree: [karp-sipser-min-degree]
  auto: [auto: {seconds: 2}]
repeat: {GreedyH: 10, KarpSipserH: 10}
profiles:
  quick:
    jobs: 2
    instances:
      - generator: sparse
        with: {d: 3, planted: [false, true], degree: [1, 3, 5, 7], n: [4000, 8000]}
        samples: 2
        pipelines: [GreedyH, LocalSearch, KarpSipserH, MinDegree]
      - generator: sparse
        with: {d: [6, 9], planted: [false, true], degree: [1, 3, 5, 7], n: [4000, 8000]}
        samples: 2
        pipelines: [GreedyH, KarpSipserH, MinDegree]
costs: {full: 90m}
tables:
  - id: figure-4.2a
    title: "Figure 4.2(a): d = 3"
    rows: [planted, degree, n]
    where: {d: 3}
    columns:
      - {id: greedy, pipeline: GreedyH, metric: share, per-instance: max,
         published: [0.43, 0.42, 0.63, 0.63, 0.70, 0.70, 0.75, 0.75, 0.75, 0.75, 0.72, 0.71, 0.75, 0.74, 0.77, 0.77]}
      - {id: local, pipeline: LocalSearch, metric: share,
         published: [0.47, 0.47, 0.71, 0.71, 0.80, 0.80, 0.84, 0.84, 0.93, 0.93, 0.82, 0.81, 0.84, 0.84, 0.87, 0.87]}
      - {id: ks, pipeline: KarpSipserH, metric: share, per-instance: max,
         published: [0.49, 0.48, 0.73, 0.72, 0.78, 0.78, 0.81, 0.81, 1.00, 1.00, 0.81, 0.81, 0.82, 0.82, 0.83, 0.83]}
      - {id: scaling, pipeline: Scaling, metric: share,
         published: [0.49, 0.48, 0.76, 0.76, 0.86, 0.86, 0.94, 0.94, 1.00, 1.00, 0.99, 0.99, 0.94, 0.94, 0.96, 0.96]}
      - {id: degrees, pipeline: MinDegree, metric: share,
         published: [0.49, 0.48, 0.78, 0.77, 0.88, 0.88, 0.93, 0.93, 1.00, 1.00, 0.92, 0.92, 0.92, 0.92, 0.94, 0.94]}
      - {id: auto, pipeline: auto, metric: share}
    chart: {type: line, panels: [planted, n], y-label: matching over n}
  - id: figure-4.2b
    title: "Figure 4.2(b): d = 6"
    rows: [planted, degree, n]
    where: {d: 6}
    columns:
      - {id: greedy, pipeline: GreedyH, metric: share, per-instance: max,
         published: [0.31, 0.31, 0.43, 0.43, 0.48, 0.48, 0.52, 0.52, 0.62, 0.61, 0.51, 0.50, 0.52, 0.52, 0.54, 0.54]}
      - {id: ks, pipeline: KarpSipserH, metric: share, per-instance: max,
         published: [0.35, 0.35, 0.47, 0.47, 0.52, 0.52, 0.55, 0.55, 0.90, 0.89, 0.56, 0.55, 0.56, 0.55, 0.57, 0.57]}
      - {id: scaling, pipeline: Scaling, metric: share,
         note: "Without a planted matching, ours is up to 0.014 above the printed value in every row, and we do not know why. With one,
           at degree 7, ours finds it in every instance. That depends on the amount of scaling, and the thesis's 20 steps may be 20
           normalisations of one dimension, which is between 3 and 4 of our iterations. On four instances with n = 4000, 3 iterations
           give 0.86 on average, and 4 give 0.93. So this cause is likely, but not proven.",
         published: [0.35, 0.35, 0.48, 0.48, 0.54, 0.54, 0.59, 0.59, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 0.84, 0.80]}
      - {id: degrees, pipeline: MinDegree, metric: share,
         published: [0.36, ~, 0.54, 0.54, 0.61, 0.61, 0.66, 0.66, 1.00, 1.00, 0.99, 0.99, 0.97, 0.97, 0.71, 0.70]}
      - {id: auto, pipeline: auto, metric: share}
    chart: {type: line, panels: [planted, n], y-label: matching over n}
  - id: figure-4.2c
    title: "Figure 4.2(c): d = 9"
    rows: [planted, degree, n]
    where: {d: 9}
    columns:
      - {id: greedy, pipeline: GreedyH, metric: share, per-instance: max,
         published: [0.25, 0.24, 0.34, 0.33, 0.38, 0.37, 0.40, 0.40, 0.56, 0.55, 0.40, 0.40, 0.41, 0.40, 0.42, 0.42]}
      - {id: ks, pipeline: KarpSipserH, metric: share, per-instance: max,
         published: [0.27, 0.27, 0.36, 0.36, 0.40, 0.40, 0.42, 0.42, 0.80, 0.79, 0.44, 0.44, 0.43, 0.43, 0.44, 0.44]}
      - {id: scaling, pipeline: Scaling, metric: share,
         note: "Without a planted matching, ours is up to 0.015 above the printed value in every row, as it is for d = 6.
           We do not know why.",
         published: [0.27, 0.27, 0.36, 0.36, 0.41, 0.41, 0.44, 0.44, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00]}
      - {id: degrees, pipeline: MinDegree, metric: share,
         published: [0.30, 0.30, 0.43, 0.43, 0.48, 0.48, 0.51, 0.51, 1.00, 1.00, 0.99, 1.00, 0.99, 0.99, 0.97, 0.96]}
      - {id: auto, pipeline: auto, metric: share}
    chart: {type: line, panels: [planted, n], y-label: matching over n}
claims:
  - {table: figure-4.2a, text: "For d = 3, KarpSipserH beats GreedyH in every row.", each: ks > greedy}
  - {table: figure-4.2a, text: "For d = 3, Scaling beats KarpSipserH on average.", holds: mean(scaling) > mean(ks)}
  - {table: figure-4.2a, text: "For d = 3, auto is no worse than any heuristic.", each: "auto >= max(greedy, local, ks, scaling, degrees)"}
  - {table: figure-4.2b, text: "For d = 6, KarpSipserH beats GreedyH in every row.", each: ks > greedy}
  - {table: figure-4.2b, text: "For d = 6, Scaling beats KarpSipserH on average.", holds: mean(scaling) > mean(ks)}
  - {table: figure-4.2b, text: "For d = 6, auto is no worse than any heuristic.", each: "auto >= max(greedy, ks, scaling, degrees)"}
  - {table: figure-4.2c, text: "For d = 9, KarpSipserH beats GreedyH in every row.", each: ks > greedy}
  - {table: figure-4.2c, text: "For d = 9, Scaling beats KarpSipserH on average.", holds: mean(scaling) > mean(ks)}
  - {table: figure-4.2c, text: "For d = 9, auto is no worse than any heuristic.", each: "auto >= max(greedy, ks, scaling, degrees)"}
