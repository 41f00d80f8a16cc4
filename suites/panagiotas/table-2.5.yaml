version: 1
title: Scaling-based heuristics on family 𝒥
description: >
  Panagiotas 2020, section 2.3.3.2. Family 𝒥 has a full block that no perfect matching uses, and t full rows
  and columns that keep the rules of Karp and Sipser from applying. Scaling makes the block fade.

  TruncRW's look-ahead takes the first free row of a list, so its result depends on the order of the vertices,
  which the thesis does not give. The instances are shuffled, to favour no order; the page of Table 2.6 shows what
  the order does. The thesis does not say how many runs it averages; this suite takes five.
problem: bipartite
instances:
  - generator: family-j
    with: {n: 30000, t: [2, 8, 32, 128, 512]}
    shuffle: true
pipelines:
  KS_R1: [karp-sipser: {rules: 1}]
  KS: [karp-sipser]
  2OutMC: [2out-mc]
  SK-5, 2OutMC: [scale: {iterations: 5}, 2out-mc]
  TruncRW: [trunc-rw]
  SK-5, TruncRW: [scale: {iterations: 5}, trunc-rw]
repeat: 5
limits: {memory: 16GiB}
profiles:
  quick: {with: {n: 2000}, repeat: 3, jobs: 2}
costs: {full: 5m}
tables:
  - id: table-2.5
    title: "Table 2.5: quality on family 𝒥"
    rows: [t]
    columns:
      - {id: r1, pipeline: KS_R1, metric: quality, group: "", label: KS_R1, published: [0.93, 0.80, 0.69, 0.64, 0.61]}
      - {id: ks, pipeline: KS, metric: quality, group: "", label: KS, published: [1.00, 0.85, 0.72, 0.65, 0.63]}
      - {id: mc, pipeline: 2OutMC, metric: quality, label: uniform, published: [0.78, 0.59, 0.52, 0.51, 0.52]}
      - {id: mc5, pipeline: "SK-5, 2OutMC", metric: quality, group: 2OutMC, label: SK-5, published: [0.99, 0.99, 0.99, 0.99, 0.99]}
      - {id: rw, pipeline: TruncRW, metric: quality, label: uniform, published: [0.88, 0.91, 0.83, 0.78, 0.76]}
      - {id: rw5, pipeline: "SK-5, TruncRW", metric: quality, group: TruncRW, label: SK-5, published: [0.99, 0.99, 0.99, 0.99, 0.99]}
    chart:
      - {title: Karp–Sipser, columns: [r1, ks], log-x: true}
      - {title: 2OutMC and TruncRW, columns: [mc, mc5, rw, rw5], log-x: true}
claims:
  - {text: Scaling improves both heuristics for every t., each: mc5 > mc && rw5 > rw}
  - {text: Both variants of Karp–Sipser lose more than 0.25 from the first t to the last., holds: "first(r1) - last(r1) > 0.25 && first(ks) - last(ks) > 0.25"}
