version: 1
title: One-Out and Two-Out on large graphs
description: >
  Panagiotas 2020, section 3.2.3. Five iterations of scaling, a sample, Karp–Sipser with Rule 1 on it, and once
  more on the free vertices of the whole graph. Times are in seconds. The second table runs the same on stand-ins:
  generated graphs, and the square matrices in the data folder.
problem: general
instances:
  - dataset:
      - suitesparse:vanHeukelum/cage15
      - suitesparse:Dziekonski/dielFilterV3real
      - suitesparse:LAW/hollywood-2009
      - suitesparse:Schenk/nlpkkt240
      - suitesparse:DIMACS10/rgg_n_2_24_s0
  - {dataset: "suitesparse:*/*", stand-in: true}
  - {generator: geometric, with: {n: 50000, degree: [16, 80]}, stand-in: true}
  - {generator: gnp, with: {n: 50000, degree: 18}, stand-in: true}
  - {generator: rmat, with: {scale: 15, degree: 50}, stand-in: true}
pipelines:
  KS_R1: [karp-sipser: {rules: 1}]
  One-Out: [scale: {iterations: 5}, k-out: {k: 1}, karp-sipser: {rules: 1}, maximal]
  Two-Out: [scale: {iterations: 5}, k-out: {k: 2}, karp-sipser: {rules: 1}, maximal]
repeat: 3
profiles:
  quick: {with: {n: 10000, scale: 12}, repeat: 1}
costs: {data: 3.4GB}
tables:
  - id: table-3.3
    title: "Table 3.3: quality and time on large graphs"
    rows: [instance]
    where: {stand-in: false}
    columns:
      - <<: &r1 {id: r1, pipeline: KS_R1, metric: quality}
        published: [1.00, 0.99, 0.93, 0.98, 0.98]
      - <<: &r1_time {id: r1_time, pipeline: KS_R1, metric: seconds}
        published: [5.82, 3.36, 4.18, 52.95, 19.49]
      - <<: &one {id: one, pipeline: One-Out, metric: quality}
        published: [0.93, 0.98, 0.91, 0.93, 0.93]
      - <<: &scale {id: scale, pipeline: One-Out, step: scale, metric: seconds, label: scale}
        published: [0.67, 0.52, 1.12, 4.44, 2.33]
      - <<: &one_sample {id: one_sample, pipeline: One-Out, step: k-out, metric: seconds, label: sample}
        published: [0.85, 0.36, 0.45, 4.99, 2.33]
      - <<: &one_ks {id: one_ks, pipeline: One-Out, step: karp-sipser, metric: seconds, label: KS_R1}
        published: [0.65, 0.07, 0.06, 3.96, 2.08]
      - <<: &one_plus {id: one_plus, pipeline: One-Out, step: maximal, metric: seconds, label: KS_R1+}
        published: [0.05, 0.01, 0.02, 0.27, 0.17]
      - <<: &one_time {id: one_time, pipeline: One-Out, metric: seconds, label: total}
        published: [2.21, 0.95, 1.65, 13.66, 6.91]
      - <<: &two {id: two, pipeline: Two-Out, metric: quality}
        published: [0.99, 0.99, 0.95, 0.98, 0.98]
      - <<: &two_sample {id: two_sample, pipeline: Two-Out, step: k-out, metric: seconds, label: sample}
        published: [1.48, 0.62, 0.76, 9.43, 4.01]
      - <<: &two_ks {id: two_ks, pipeline: Two-Out, step: karp-sipser, metric: seconds, label: KS_R1}
        published: [1.78, 0.16, 0.13, 10.56, 6.70]
      - <<: &two_plus {id: two_plus, pipeline: Two-Out, step: maximal, metric: seconds, label: KS_R1+}
        published: [0.01, 0.00, 0.01, 0.11, 0.11]
      - <<: &two_time {id: two_time, pipeline: Two-Out, metric: seconds, label: total}
        published: [3.94, 1.30, 2.01, 24.54, 13.15]
  - id: table-3.3-stand-ins
    title: Table 3.3 on stand-ins
    rows: [instance]
    where: {stand-in: true}
    sort: r1_time
    columns: [*r1, *r1_time, *one, *scale, *one_sample, *one_ks, *one_plus, *one_time, *two, *two_sample, *two_ks, *two_plus, *two_time]
    chart:
      - {title: Quality, type: scatter, columns: [r1, one, two]}
      - {title: Time, type: scatter, columns: [r1_time, one_time, two_time], log-y: true}
claims:
  - {table: table-3.3, text: Both heuristics are faster than Karp–Sipser on the whole graph., each: "max(one_time, two_time) < r1_time"}
  - {table: table-3.3-stand-ins, text: "On average, Two-Out matches more than One-Out.", holds: mean(two) > mean(one)}
