version: 1
title: The derandomised OneSided
description: >
  Panagiotas 2020, section 2.4.2. The thesis uses 171 matrices with 10,000 to 300,000 rows, and names neither them
  nor its number of scaling iterations. This page uses five iterations, on stand-ins: every SuiteSparse matrix in the
  data folder, and generated graphs. OneSided and TwoSided are there for comparison.
problem: bipartite
instances:
  - {dataset: "suitesparse:*/*", fetch: rows == cols && rows >= 1e4 && rows <= 3e5, stand-in: true}
  - {generator: geometric, with: {n: 20000, degree: [6, 20]}, stand-in: true}
  - {generator: gnp, with: {n: 20000, degree: [3, 10]}, stand-in: true}
  - {generator: grid, with: {width: 200}, shuffle: true, stand-in: true}
  - {generator: rmat, with: {scale: 14}, shuffle: true, stand-in: true}
pipelines:
  KS_R1: [karp-sipser: {rules: 1}]
  OneSidedDerand: [scale: {iterations: 5}, one-sided-derand]
  OneSidedDerand_R1: [scale: {iterations: 5}, one-sided-derand: {rule1: true}]
  OneSided: [scale: {iterations: 5}, one-sided]
  TwoSided: [scale: {iterations: 5}, two-sided]
repeat: 3
profiles:
  quick: {with: {n: 5000, width: 70, scale: 12}, repeat: 1, jobs: 2}
costs: {data: 5GB}
tables:
  - id: figure-2.11
    title: "Figure 2.11: quality of OneSidedDerand, on stand-ins"
    rows: [instance]
    sort: derand_r1
    columns:
      - {id: r1, pipeline: KS_R1, metric: quality}
      - {id: derand, pipeline: OneSidedDerand, metric: quality}
      - {id: derand_r1, pipeline: OneSidedDerand_R1, metric: quality}
      - {id: one, pipeline: OneSided, metric: quality}
      - {id: two, pipeline: TwoSided, metric: quality}
    chart:
      - {columns: [r1, derand, derand_r1]}
      - {title: The randomised originals, columns: [one, two, derand]}
  - id: figure-2.11-worst
    title: "Section 2.4.2: the worst quality, on stand-ins"
    columns:
      - {pipeline: KS_R1, metric: quality, per-instance: mean, stat: min, label: least quality, published: 0.85, published-instances: 171}
      - {pipeline: OneSidedDerand, metric: quality, per-instance: mean, stat: min, label: least quality, published: 0.94, published-instances: 171,
         note: The guarantee is 1 − 1/e. The thesis's 0.94 does not carry over to Grund/d_ss and Hohn/fd15.}
claims:
  - {table: figure-2.11, text: "On average, the variant with Rule 1 is the best of the three.", holds: "mean(derand_r1) > max(mean(derand), mean(r1))"}
  - {table: figure-2.11, text: "On average, the derandomised heuristic is 0.3 above its guarantee of 1 − 1/e.", holds: mean(derand) > 0.632 + 0.3}
