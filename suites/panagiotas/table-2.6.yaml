version: 1
title: Scaling-based heuristics on family ℐ′
description: >
  Panagiotas 2020, section 2.3.3.2. Family ℐ′ is an upper triangle with six more entries, so that no vertex has
  degree below three. Most of its entries are in no perfect matching, and scaling converges slowly. The largest
  instance has 450 million edges.

  As for Table 2.5, the instances are shuffled, and a cell is the mean of five runs.
problem: bipartite
instances:
  - {generator: family-i-prime, with: {n: [10000, 20000, 30000]}, shuffle: true, labels: {order: shuffled}}
  - {generator: family-i-prime, with: {n: 10000}, labels: {order: as defined}}
pipelines:
  KS_R1: [karp-sipser: {rules: 1}]
  KS: [karp-sipser]
  2OutMC: [2out-mc]
  SK-5, 2OutMC: [scale: {iterations: 5}, 2out-mc]
  SK-20, 2OutMC: [scale: {iterations: 20}, 2out-mc]
  2OutMC with both heuristics: [2out-mc: {delay: true, online: true}]
  TruncRW: [trunc-rw]
  SK-5, TruncRW: [scale: {iterations: 5}, trunc-rw]
  SK-20, TruncRW: [scale: {iterations: 20}, trunc-rw]
repeat: 5
limits: {memory: 16GiB}
profiles:
  quick:
    repeat: 3
    jobs: 2
    instances:
      - {generator: family-i-prime, with: {n: 10000}, shuffle: true, labels: {order: shuffled}}
      - {generator: family-i-prime, with: {n: 2500}, labels: {order: as defined}, pipelines: [TruncRW, "SK-5, TruncRW", "SK-20, TruncRW"]}
costs: {full: 8m}
tables:
  - id: table-2.6
    title: "Table 2.6: quality on family ℐ′"
    rows: [n]
    where: {order: shuffled}
    columns:
      - {id: r1, pipeline: KS_R1, metric: quality, group: "", label: KS_R1, published: [0.76, 0.73, 0.73],
         note: "At n = 10000, 60 runs have the mean 0.738 and range from 0.724 to 0.760. That agrees with the thesis's other two rows, so its 0.76 may be a lucky run."}
      - {id: ks, pipeline: KS, metric: quality, group: "", label: KS, published: [0.84, 0.83, 0.83]}
      - {id: mc, pipeline: 2OutMC, metric: quality, label: uniform, published: [0.81, 0.81, 0.81]}
      - {id: mc5, pipeline: "SK-5, 2OutMC", metric: quality, group: 2OutMC, label: SK-5, published: [0.92, 0.92, 0.92]}
      - {id: mc20, pipeline: "SK-20, 2OutMC", metric: quality, group: 2OutMC, label: SK-20, published: [0.95, 0.95, 0.95]}
      - {id: rw, pipeline: TruncRW, metric: quality, label: uniform, published: [0.97, 0.97, 0.97]}
      - {id: rw5, pipeline: "SK-5, TruncRW", metric: quality, group: TruncRW, label: SK-5, published: [0.97, 0.97, 0.97]}
      - {id: rw20, pipeline: "SK-20, TruncRW", metric: quality, group: TruncRW, label: SK-20, published: [0.97, 0.97, 0.97]}
    chart: {columns: [r1, ks, mc5, rw5]}
  - id: table-2.6-heuristics
    title: "Section 2.3.3.5: 2OutMC on family ℐ′ without scaling, with the two heuristics of section 2.3.1.3"
    where: {order: shuffled}
    columns:
      - {pipeline: 2OutMC with both heuristics, metric: quality, group: "", label: mean quality, published: 0.89,
         note: "Ours is higher, and we do not know why. Without the two heuristics, the qualities agree."}
  - id: table-2.6-order
    title: TruncRW on family ℐ′ depends on the order of the vertices
    description: In the order of the definition, the look-ahead always takes the worst row that it can.
    rows: [order, n]
    columns:
      - {pipeline: TruncRW, metric: quality, label: uniform}
      - {pipeline: "SK-5, TruncRW", metric: quality, group: TruncRW, label: SK-5}
      - {pipeline: "SK-20, TruncRW", metric: quality, group: TruncRW, label: SK-20}
claims:
  - {table: table-2.6, text: "With scaling, both heuristics beat both variants of Karp–Sipser.", each: "min(mc5, mc20, rw5, rw20) > max(r1, ks)"}
