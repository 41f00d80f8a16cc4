version: 1
title: 2OutMC and TruncRW against Karp–Sipser
description: >
  Panagiotas 2020, sections 2.3.3.3 to 2.3.3.5: Figure 2.10, and the averages in the text around it.

  The thesis takes the 39 square SuiteSparse matrices that have 1 to 28 million rows and two entries or more in each
  row and column; all of them have perfect matchings. The published averages stand beside those of the matrices in
  the data folder that meet this rule. The figure drops the size from it, and adds generated stand-ins.
problem: bipartite
instances:
  - {dataset: "suitesparse:*/*", fetch: rows == cols && rows >= 1e6 && rows <= 28e6}
  - {generator: geometric, with: {n: 20000, degree: 40}, stand-in: true}
  - {generator: grid, with: {width: [100, 300]}, stand-in: true}
  - {generator: k-out, with: {n: 30000, k: [2, 3, 6]}, stand-in: true}
pipelines:
  KS_R1: [karp-sipser: {rules: 1}]
  KS: [karp-sipser: {merge: plain}]
  2OutMC: [scale: {iterations: 3}, 2out-mc]
  TruncRW: [scale: {iterations: 3}, trunc-rw]
  SK-5, TruncRW: [scale: {iterations: 5}, trunc-rw]
  SK-5, TruncRW, 5 attempts: [scale: {iterations: 5}, trunc-rw: {attempts: 5}]
  SK-5, TruncRW, double length: [scale: {iterations: 5}, trunc-rw: {length: 4}]
  SK-5, 2OutMC: [scale: {iterations: 5}, 2out-mc]
  SK-5, 2OutMC, both heuristics: [scale: {iterations: 5}, 2out-mc: {delay: true, online: true}]
  SK-5, TruncRW, no look-ahead: [scale: {iterations: 5}, trunc-rw: {look-ahead: false}]
  SK-5, TruncRW, 10 attempts: [scale: {iterations: 5}, trunc-rw: {attempts: 10}]
repeat: 3
profiles:
  quick: {with: {n: 5000, width: 70}, repeat: 1, jobs: 2}
costs: {data: 25GB}
tables:
  - id: figure-2.10
    title: "Figure 2.10: quality and time with three iterations of scaling, on stand-ins"
    rows: [instance]
    if: &smaller min_degree >= 2 && 2 * optimum == vertices
    sort: size
    columns:
      - {id: size, group: "", label: edges, pipeline: KS, metric: edges}
      - {id: r1, pipeline: KS_R1, metric: quality}
      - {id: r1_time, pipeline: KS_R1, metric: seconds}
      - {id: ks, pipeline: KS, metric: quality}
      - {id: ks_time, pipeline: KS, metric: seconds}
      - {id: mc, pipeline: 2OutMC, metric: quality}
      - {id: mc_time, pipeline: 2OutMC, metric: seconds}
      - {id: rw, pipeline: TruncRW, metric: quality}
      - {id: rw_time, pipeline: TruncRW, metric: seconds}
    chart:
      - {title: (a) Quality, columns: [r1, ks, mc, rw]}
      - {title: (b) Time, columns: [r1_time, ks_time, mc_time, rw_time], log-y: true}
  - id: figure-2.10-averages
    title: Figure 2.10's mean qualities and perfect matchings, with variants of the two heuristics
    rows: [pipeline]
    columns:
      - <<: &real
          where: {stand-in: false}
          if: vertices >= 2e6 && vertices <= 56e6 && min_degree >= 2 && 2 * optimum == vertices
          published-instances: 39
        group: real matrices
        label: quality
        metric: quality
        published: [0.9862, 0.9968, 0.9979, 0.9984, 0.9984, 0.9999, 0.9998, 0.9983, 0.9997, ~, ~]
      - <<: *real
        group: real matrices
        label: perfect matchings
        metric: perfect
        per-instance: mean
        stat: sum
        published: [~, ~, ~, ~, 0, 13, 0, ~, ~, ~, 18]
      - {id: q, group: stand-ins, label: quality, metric: quality, if: *smaller}
      - {group: stand-ins, label: perfect matchings, metric: perfect, per-instance: mean, stat: sum, if: *smaller}
  - id: figure-2.10-look-ahead
    title: Edges matched for each step of TruncRW's walks, on stand-ins
    description: The thesis's ratio is over seven matrices that it does not name, each with and without scaling.
    if: *smaller
    columns:
      - {id: ahead, group: "", label: with look-ahead, pipeline: "SK-5, TruncRW", metric: objective / walked, stat: geomean}
      - {id: blind, group: "", label: without, pipeline: "SK-5, TruncRW, no look-ahead", metric: objective / walked, stat: geomean}
      - {id: gain, group: "", label: ratio, pipeline: "SK-5, TruncRW", versus: "SK-5, TruncRW, no look-ahead", metric: objective / walked,
         compare: own / other, stat: geomean, published: 1.37, published-instances: 14}
claims:
  - {table: figure-2.10, text: "On average, 2OutMC and TruncRW match more than Karp–Sipser with Rule 1.", holds: "min(mean(mc), mean(rw)) > mean(r1)"}
  - table: figure-2.10-averages
    text: Five attempts, or walks twice as long, each match at least half of what TruncRW leaves.
    holds: "1 - min(q[5], q[6]) < (1 - q[4]) / 2"
    note: On the thesis's matrices they match seven eighths of it or more. On the generated stand-ins both help, but by less than half.
  - {table: figure-2.10-averages, text: The two heuristics improve 2OutMC., holds: "q[8] > q[7]"}
  - {table: figure-2.10-look-ahead, text: The look-ahead makes the walks more efficient., each: gain > 1}
