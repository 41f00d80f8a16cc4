version: 1
title: Scaling-based heuristics on large matrices, alone and before exact solvers
description: >
  Panagiotas 2020, section 2.3.3.3, Tables 2.7 to 2.10: five runs on each of six matrices, with three iterations
  of scaling. The thesis relabels the rows at random, and first applies Rule 1 to circuit5M; this suite relabels
  both sides, and takes circuit5M as it is.

  Beside each table, the same experiment runs on stand-ins: the matrices in the data folder, and generated graphs
  like four of the six: a stencil for channel, a triangulation for delaunay_n24, its dual for hugebubbles, and a KKT system for nlpkkt240.
problem: bipartite
instances:
  - shuffle: true
    dataset:
      - suitesparse:vanHeukelum/cage15
      - suitesparse:DIMACS10/channel-500x100x100-b050
      - suitesparse:Freescale/circuit5M
      - suitesparse:DIMACS10/delaunay_n24
      - suitesparse:DIMACS10/hugebubbles-00020
      - suitesparse:Schenk/nlpkkt240
  - {dataset: "suitesparse:*/*", shuffle: true, stand-in: true}
  - {generator: stencil, with: {side: 30}, shuffle: true, stand-in: true}
  - {generator: delaunay, with: {n: 30000}, shuffle: true, stand-in: true}
  - {generator: dual-mesh, with: {n: 30000}, shuffle: true, stand-in: true}
  - {generator: kkt, with: {side: 30}, shuffle: true, stand-in: true}
pipelines:
  KS_R1: [karp-sipser: {rules: 1}]
  KS: [karp-sipser: {merge: plain}]
  2OutMC: [scale: {iterations: 3}, 2out-mc]
  TruncRW: [scale: {iterations: 3}, trunc-rw]
  KS_R1 + MC21: [karp-sipser: {rules: 1}, mc21]
  KS + MC21: [karp-sipser: {merge: plain}, mc21]
  2OutMC + MC21: [scale: {iterations: 3}, 2out-mc, mc21]
  TruncRW + MC21: [scale: {iterations: 3}, trunc-rw, mc21]
  KS_R1 + PF+: [karp-sipser: {rules: 1}, pothen-fan]
  KS + PF+: [karp-sipser: {merge: plain}, pothen-fan]
  2OutMC + PF+: [scale: {iterations: 3}, 2out-mc, pothen-fan]
  TruncRW + PF+: [scale: {iterations: 3}, trunc-rw, pothen-fan]
  KS_R1 + PR: [karp-sipser: {rules: 1}, push-relabel]
  KS + PR: [karp-sipser: {merge: plain}, push-relabel]
  2OutMC + PR: [scale: {iterations: 3}, 2out-mc, push-relabel]
  TruncRW + PR: [scale: {iterations: 3}, trunc-rw, push-relabel]
repeat: 5
limits: {time: 1h}
profiles:
  quick: {with: {n: 4000, side: 13}, repeat: 1, limits: {time: 1m}}
  full: {limits: {time: 10m}}
costs: {data: 3.3GB}
tables:
  - id: table-2.7
    title: "Table 2.7: quality and time of the heuristics"
    rows: [instance]
    stats: [min, mean, max]
    where: {stand-in: false}
    columns:
      - <<: &t7r1 {id: r1, pipeline: KS_R1, metric: quality}
        published: [0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.98, 0.98, 0.98]
      - <<: &t7r1_time {id: r1_time, pipeline: KS_R1, metric: seconds}
        published: [12.67, 12.81, 13.17, 10.12, 10.16, 10.18, 6.57, 6.76, 7.03, 11.58, 11.61, 11.66, 14.97, 15.04, 15.15, 98.58, 98.66, 98.76]
      - <<: &t7ks {id: ks, pipeline: KS, metric: quality}
        published: [0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99]
      - <<: &t7ks_time {id: ks_time, pipeline: KS, metric: seconds}
        published: [26.89, 27.08, 27.27, 20.63, 20.94, 21.87, 24.74, 24.93, 25.33, 65.97, 68.30, 72.47, 91.42, 97.77, 106.78, 182.08, 183.10, 186.08]
      - <<: &t7sk_time {id: sk_time, pipeline: TruncRW, step: scale, metric: seconds, group: SK-3, label: seconds}
        published: [4.59, 4.68, 4.83, 2.74, 2.75, 2.75, 2.45, 2.84, 4.16, 4.32, 4.44, 4.48, 6.26, 6.29, 6.31, 29.77, 29.92, 30.27]
      - <<: &t7mc {id: mc, pipeline: 2OutMC, metric: quality}
        published: [0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99]
      - <<: &t7mc_time {id: mc_time, pipeline: 2OutMC, step: 2out-mc, metric: seconds, label: seconds}
        published: [8.82, 8.88, 8.96, 7.63, 7.66, 7.70, 4.40, 4.56, 4.81, 23.34, 23.58, 24.38, 30.96, 31.28, 31.59, 52.34, 52.53, 52.76]
      - <<: &t7rw {id: rw, pipeline: TruncRW, metric: quality}
        published: [0.99, 0.99, 0.99, 1.00, 1.00, 1.00, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99]
      - <<: &t7rw_time {id: rw_time, pipeline: TruncRW, step: trunc-rw, metric: seconds, label: seconds}
        published: [8.27, 9.32, 10.23, 3.86, 4.48, 5.11, 2.07, 2.19, 2.35, 11.21, 11.31, 11.37, 14.25, 14.38, 14.57, 34.34, 34.50, 34.70]
  - id: table-2.7-stand-ins
    title: Table 2.7 on stand-ins
    rows: [instance]
    where: {stand-in: true}
    columns: [*t7r1, *t7r1_time, *t7ks, *t7ks_time, *t7sk_time, *t7mc, *t7mc_time, *t7rw, *t7rw_time]
    sort: r1
    chart: {type: scatter, columns: [r1, ks, mc, rw]}
  - id: table-2.8
    title: "Table 2.8: seconds with MC21 after each heuristic"
    rows: [instance]
    stats: [min, mean, max]
    where: {stand-in: false}
    columns:
      - <<: &t8r1_augment {id: r1_augment, pipeline: KS_R1 + MC21, group: KS_R1, label: augment, step: mc21, metric: seconds}
        published: [133.85, 140.13, 144.42, 64.29, 71.61, 78.81, 14.33, 15.26, 16.00, 49.95, 54.79, 61.23, 68.17, 73.15, 75.99, ~, ~, ~]
      - <<: &t8r1 {id: r1, pipeline: KS_R1 + MC21, group: KS_R1, label: overall, metric: seconds}
        published: [146.52, 152.94, 157.28, 74.46, 81.76, 88.98, 20.94, 22.01, 22.72, 61.54, 66.40, 72.81, 83.14, 88.20, 91.10, ~, ~, ~]
      - <<: &t8ks_augment {id: ks_augment, pipeline: KS + MC21, group: KS, label: augment, step: mc21, metric: seconds}
        published: [7.42, 8.81, 10.70, 9.15, 10.93, 11.71, 10.51, 13.11, 14.42, 26.93, 29.99, 32.70, 55.79, 58.95, 61.18, ~, ~, ~]
      - <<: &t8ks {id: ks, pipeline: KS + MC21, group: KS, label: overall, metric: seconds}
        published: [34.47, 35.90, 37.59, 29.81, 31.86, 33.58, 35.32, 38.04, 39.43, 94.02, 98.29, 104.13, 148.64, 156.72, 166.98, ~, ~, ~]
      - <<: &t8mc_augment {id: mc_augment, pipeline: 2OutMC + MC21, group: 2OutMC, label: augment, step: mc21, metric: seconds}
        published: [27.29, 31.44, 37.84, 12.18, 15.28, 18.84, 4.38, 5.70, 6.81, 35.10, 36.68, 40.30, 44.83, 50.65, 54.35, ~, ~, ~]
      - <<: &t8mc {id: mc, pipeline: 2OutMC + MC21, group: 2OutMC, label: overall, metric: seconds}
        published: [40.75, 45.00, 51.47, 22.62, 25.68, 29.25, 12.21, 13.09, 13.68, 63.71, 64.70, 68.11, 82.31, 88.21, 91.60, ~, ~, ~]
      - <<: &t8rw_augment {id: rw_augment, pipeline: TruncRW + MC21, group: TruncRW, label: augment, step: mc21, metric: seconds}
        published: [0.22, 1.85, 2.46, 0.04, 0.14, 0.25, 0.50, 0.77, 1.31, 26.77, 31.06, 34.09, 42.02, 44.54, 47.11, ~, ~, ~]
      - <<: &t8rw {id: rw, pipeline: TruncRW + MC21, group: TruncRW, label: overall, metric: seconds}
        published: [14.07, 15.84, 16.84, 6.65, 7.36, 8.11, 5.02, 5.80, 7.79, 42.49, 46.81, 49.77, 62.56, 65.21, 67.68, ~, ~, ~]
  - id: table-2.8-stand-ins
    title: Table 2.8 on stand-ins
    rows: [instance]
    where: {stand-in: true}
    columns: [*t8r1_augment, *t8r1, *t8ks_augment, *t8ks, *t8mc_augment, *t8mc, *t8rw_augment, *t8rw]
    sort: r1
    chart: {type: scatter, columns: [r1, ks, mc, rw], log-y: true, y-label: seconds overall}
  - id: table-2.9
    title: "Table 2.9: seconds with PF+ after each heuristic"
    rows: [instance]
    stats: [min, mean, max]
    where: {stand-in: false}
    columns:
      - <<: &t9r1_augment {id: r1_augment, pipeline: KS_R1 + PF+, group: KS_R1, label: augment, step: pothen-fan, metric: seconds}
        published: [2.19, 2.51, 2.98, 1.70, 1.91, 2.60, 0.63, 0.77, 0.97, 18.47, 20.83, 22.33, 23.09, 28.13, 34.11, 27.01, 27.09, 27.24]
      - <<: &t9r1 {id: r1, pipeline: KS_R1 + PF+, group: KS_R1, label: overall, metric: seconds}
        published: [14.89, 15.33, 16.15, 11.84, 12.06, 12.77, 7.20, 7.53, 7.97, 30.06, 32.44, 33.91, 38.09, 43.17, 49.26, 125.69, 125.76, 125.83]
      - <<: &t9ks_augment {id: ks_augment, pipeline: KS + PF+, group: KS, label: augment, step: pothen-fan, metric: seconds}
        published: [2.11, 2.59, 3.16, 1.82, 2.07, 2.89, 0.45, 0.62, 0.90, 13.88, 14.89, 16.17, 14.99, 19.63, 23.00, 28.19, 29.63, 30.27]
      - <<: &t9ks {id: ks, pipeline: KS + PF+, group: KS, label: overall, metric: seconds}
        published: [29.18, 29.67, 30.43, 22.50, 23.01, 23.69, 25.28, 25.55, 25.92, 80.75, 83.19, 86.35, 106.41, 117.40, 127.49, 210.27, 212.73, 216.15]
      - <<: &t9mc_augment {id: mc_augment, pipeline: 2OutMC + PF+, group: 2OutMC, label: augment, step: pothen-fan, metric: seconds}
        published: [1.90, 1.97, 2.01, 1.19, 1.30, 1.40, 0.45, 0.53, 0.67, 14.24, 15.47, 17.12, 23.27, 26.97, 30.38, 14.91, 17.56, 20.99]
      - <<: &t9mc {id: mc, pipeline: 2OutMC + PF+, group: 2OutMC, label: overall, metric: seconds}
        published: [15.46, 15.53, 15.69, 11.60, 11.71, 11.84, 7.34, 7.93, 9.55, 42.05, 43.49, 44.98, 60.75, 64.53, 68.17, 97.26, 100.01, 103.47]
      - <<: &t9rw_augment {id: rw_augment, pipeline: TruncRW + PF+, group: TruncRW, label: augment, step: pothen-fan, metric: seconds}
        published: [0.73, 1.16, 1.55, 0.04, 0.04, 0.05, 0.48, 0.58, 0.64, 14.20, 17.67, 20.40, 21.97, 24.49, 29.65, 13.76, 13.96, 14.09]
      - <<: &t9rw {id: rw, pipeline: TruncRW + PF+, group: TruncRW, label: overall, metric: seconds}
        published: [14.22, 15.15, 15.63, 6.66, 7.27, 7.90, 5.01, 5.61, 7.04, 29.92, 33.41, 36.09, 42.54, 45.16, 50.53, 77.87, 78.38, 79.06]
  - id: table-2.9-stand-ins
    title: Table 2.9 on stand-ins
    rows: [instance]
    where: {stand-in: true}
    columns: [*t9r1_augment, *t9r1, *t9ks_augment, *t9ks, *t9mc_augment, *t9mc, *t9rw_augment, *t9rw]
    sort: r1
    chart: {type: scatter, columns: [r1, ks, mc, rw], log-y: true, y-label: seconds overall}
  - id: table-2.10
    title: "Table 2.10: seconds with PR after each heuristic"
    rows: [instance]
    stats: [min, mean, max]
    where: {stand-in: false}
    columns:
      - <<: &t10r1_augment {id: r1_augment, pipeline: KS_R1 + PR, group: KS_R1, label: augment, step: push-relabel, metric: seconds}
        published: [2.15, 2.41, 2.68, 1.57, 1.66, 1.70, 116.67, 332.29, 559.09, 40.52, 45.48, 52.47, 41.01, 47.53, 52.59, 13.98, 14.13, 14.51]
      - <<: &t10r1 {id: r1, pipeline: KS_R1 + PR, group: KS_R1, label: overall, metric: seconds}
        published: [14.85, 15.22, 15.85, 11.75, 11.81, 11.85, 123.24, 339.05, 566.09, 52.15, 57.09, 64.06, 56.16, 62.58, 67.56, 112.59, 112.80, 113.27]
      - <<: &t10ks_augment {id: ks_augment, pipeline: KS + PR, group: KS, label: augment, step: push-relabel, metric: seconds}
        published: [3.63, 3.80, 4.01, 2.83, 2.92, 3.01, 107.51, 235.54, 378.31, 32.09, 36.90, 43.74, 55.22, 58.56, 61.17, 22.87, 24.17, 25.77]
      - <<: &t10ks {id: ks, pipeline: KS + PR, group: KS, label: overall, metric: seconds}
        published: [30.52, 30.88, 31.08, 23.47, 23.86, 24.88, 132.34, 260.47, 403.12, 98.89, 105.20, 110.18, 146.78, 156.33, 166.57, 205.18, 207.27, 211.10]
      - <<: &t10mc_augment {id: mc_augment, pipeline: 2OutMC + PR, group: 2OutMC, label: augment, step: push-relabel, metric: seconds}
        published: [1.19, 1.39, 1.69, 1.63, 1.75, 2.02, 2.02, 37.11, 139.61, 41.66, 46.94, 53.19, 44.71, 51.59, 58.54, 15.49, 17.34, 19.01]
      - <<: &t10mc {id: mc, pipeline: 2OutMC + PR, group: 2OutMC, label: overall, metric: seconds}
        published: [14.67, 14.95, 15.32, 12.03, 12.16, 12.44, 8.89, 44.51, 148.58, 69.52, 74.96, 81.04, 81.96, 89.15, 96.15, 97.63, 99.79, 101.46]
      - <<: &t10rw_augment {id: rw_augment, pipeline: TruncRW + PR, group: TruncRW, label: augment, step: push-relabel, metric: seconds}
        published: [1.10, 1.28, 1.69, 0.04, 0.06, 0.08, 0.74, 5.37, 18.30, 48.63, 52.48, 58.07, 49.46, 53.16, 54.82, 19.74, 28.70, 47.31]
      - <<: &t10rw {id: rw, pipeline: TruncRW + PR, group: TruncRW, label: overall, metric: seconds}
        published: [14.03, 15.28, 16.59, 6.68, 7.28, 7.92, 5.26, 10.40, 24.78, 64.32, 68.23, 73.91, 70.34, 73.84, 75.36, 84.26, 93.13, 112.28]
  - id: table-2.10-stand-ins
    title: Table 2.10 on stand-ins
    rows: [instance]
    where: {stand-in: true}
    columns: [*t10r1_augment, *t10r1, *t10ks_augment, *t10ks, *t10mc_augment, *t10mc, *t10rw_augment, *t10rw]
    sort: r1
    chart: {type: scatter, columns: [r1, ks, mc, rw], log-y: true, y-label: seconds overall}
claims:
  - {table: table-2.7, text: TruncRW and 2OutMC match at least 99% on each matrix., each: "min(rw, mc) >= 0.99"}
  - {table: table-2.8, text: "With MC21, the start from TruncRW is the fastest overall on each matrix.", each: "rw < min(r1, ks, mc)"}
  - {table: table-2.9, text: "With PF+, the start from Karp–Sipser with both rules is never faster overall than that from TruncRW.", each: rw <= ks}
  - {table: table-2.7-stand-ins, text: "On most stand-ins, TruncRW and 2OutMC match at least 99%.", holds: "min(median(rw), median(mc)) >= 0.99"}
  - {table: table-2.8-stand-ins, text: "Over the stand-ins, MC21 has less to do after TruncRW than after Rule 1 alone.", holds: sum(rw_augment) < sum(r1_augment)}
