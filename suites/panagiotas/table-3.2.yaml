version: 1
title: One-Out on the undirected family 𝒥
description: >
  Panagiotas 2020, section 3.2.2, with n = 5000 and the mean of five runs. The error is the largest distance of a
  row sum from 1 that the last iteration meets. The published qualities are those before One-Out's last line makes
  the matching maximal; the second table has them after it.
problem: general
instances:
  - generator: family-j
    with: {n: 5000, t: [2, 8, 32, 128, 512]}
pipelines:
  KS_R1: [karp-sipser: {rules: 1}]
  One-Out: [scale: {iterations: [5, 10, 20]}, one-out]
  One-Out+: [scale: {iterations: [5, 10, 20]}, one-out, maximal]
repeat: 5
profiles:
  quick: {repeat: 3, jobs: 2}
tables:
  - id: table-3.2
    title: "Table 3.2: quality and scaling error on family 𝒥"
    rows: [t]
    columns:
      - {id: r1, pipeline: KS_R1, metric: quality, published: [0.96, 0.78, 0.68, 0.63, 0.63]}
      - {id: e5, pipeline: One-Out, where: {iterations: 5}, group: 5 iterations, label: error, metric: error, published: [7.54, 8.52, 6.65, 3.32, 1.24]}
      - {id: q5, pipeline: One-Out, where: {iterations: 5}, group: 5 iterations, label: quality, metric: quality, published: [0.99, 0.97, 0.81, 0.53, 0.55]}
      - {id: e10, pipeline: One-Out, where: {iterations: 10}, group: 10 iterations, label: error, metric: error, published: [0.68, 0.78, 1.09, 1.89, 1.17]}
      - {id: q10, pipeline: One-Out, where: {iterations: 10}, group: 10 iterations, label: quality, metric: quality, published: [0.99, 0.99, 0.99, 0.90, 0.59]}
      - {id: e20, pipeline: One-Out, where: {iterations: 20}, group: 20 iterations, label: error, metric: error, published: [0.22, 0.23, 0.26, 0.33, 0.61]}
      - {id: q20, pipeline: One-Out, where: {iterations: 20}, group: 20 iterations, label: quality, metric: quality, published: [1.00, 0.99, 0.99, 0.98, 0.86]}
    chart:
      - {title: Quality, columns: [r1, q5, q10, q20], log-x: true}
      - {title: Scaling error, columns: [e5, e10, e20], log-x: true, log-y: true}
  - id: table-3.2-maximal
    title: Table 3.2's One-Out with the matching made maximal
    rows: [t]
    columns:
      - {pipeline: One-Out+, where: {iterations: 5}, label: 5 iterations, metric: quality}
      - {pipeline: One-Out+, where: {iterations: 10}, label: 10 iterations, metric: quality}
      - {pipeline: One-Out+, where: {iterations: 20}, label: 20 iterations, metric: quality}
claims:
  - {table: table-3.2, text: "With 20 iterations, One-Out beats Karp–Sipser for every t.", each: q20 > r1}
