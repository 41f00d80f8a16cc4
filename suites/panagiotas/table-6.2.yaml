version: 1
title: Decompositions of real matrices
description: >
  Panagiotas 2020, section 6.4. The absolute values are scaled, and a run stops when the coefficients sum to 0.9999, or
  after 2000 permutations. The thesis has 55 matrices and names 23, so Tables 6.3 and 6.4 are over those at hand.

  Many permutations tie, and the order of the rows and columns decides between them. The thesis made one run in the order
  of the file. The full profile shuffles each matrix three times, to see how far that moves a count. Greedy breaks ties
  as MC64 does, which the thesis uses; we took that up after our first way of breaking them had missed most of its counts.
problem: birkhoff
instances:
  - &matrices
    shuffle: true
    dataset:
      - suitesparse:AG-Monien/3elt_dual
      - suitesparse:Okunbor/aft01
      - suitesparse:Okunbor/aft02
      - suitesparse:AG-Monien/airfoil1_dual
      - suitesparse:Pothen/barth
      - suitesparse:HB/bcsstk33
      - suitesparse:Boeing/bcsstk38
      - suitesparse:PARSEC/benzene
      - suitesparse:Schenk_IBMNA/c-29
      - suitesparse:Schenk_IBMNA/c-36
      - suitesparse:Schenk_IBMNA/c-37
      - suitesparse:JGD_SPG/EX5
      - suitesparse:JGD_SPG/EX6
      - suitesparse:FIDAP/ex40
      - suitesparse:Andrianov/fxm3_6
      - suitesparse:Schenk_ISEI/igbt3
      - suitesparse:MathWorks/Kuu
      - suitesparse:Nemeth/nemeth01
      - suitesparse:Andrianov/pf2177
      - suitesparse:Chen/pkustk02
      - suitesparse:Cylshell/s2rmq4m1
      - suitesparse:PARSEC/SiH4
      - suitesparse:Bindel/ted_AB
  - &small {generator: permutation-sum, with: {n: 100, z: 200, i: 30}, stand-in: true}
pipelines:
  Greedy: [greedy: &rules {coverage: 0.9999, limit: 2000}]
  Greedy+: [greedy+: *rules]
  GreedyR: [greedy-r: *rules]
profiles:
  quick:
    jobs: 2
    instances: [{<<: *matrices, samples: 3, pipelines: Greedy}, *small]
  full: {samples: 3}
costs: {full: 2h, data: 20MB}
tables:
  - id: table-6.2
    title: "Table 6.2: permutations"
    rows: [instance]
    columns:
      - pipeline: Greedy
        metric: vertices / 2
        group: ""
        label: n
        published: [9000, 8205, 8184, 8034, 6691, 8738, 8032, 8219, 5033, 7479, 8204, 6545, 6545, 7740, 5026, 10938, 7102, 9506, 9728, 10800, 5489, 5041, 10605]
      - id: greedy
        pipeline: Greedy
        metric: objective
        label: k
        published: [310, 120, 228, 332, 71, 468, 589, 112, 864, 1718, 889, 228, 228, 394, 370, 2001, 327, 207, 993, 615, 207, 567, 380]
        note: "Three shuffles can be too close together to cover the order of the file, which the thesis has. In that order, we get the
          printed counts for barth, bcsstk33 and EX5, and 372 for fxm3_6."
      - {pipeline: Greedy, metric: seconds}
      - id: plus
        pipeline: Greedy+
        metric: objective
        label: k
        published: [281, 122, 216, 279, 71, 494, 539, 119, 851, 1361, 761, 221, 220, 311, 368, 1155, 306, 219, 1069, 645, 206, 451, 361]
        note: "Ours is lower on barth and fxm3_6, and higher on EX5 and SiH4, by far more than shuffling moves it. We do not know why.
          Between matchings of equal sum, ours does not choose as MC64 would, which may be the cause."
      - id: mixed
        pipeline: GreedyR
        metric: objective
        label: k
        published: [298, 119, 231, 309, 66, 459, 572, 114, 830, 1594, 818, 225, 236, 313, 360, 1732, 304, 205, 946, 591, 215, 534, 374]
    chart: {type: scatter, columns: [greedy, plus, mixed], y-label: permutations, log-y: true}
  - id: table-6.3
    title: "Table 6.3: matrices on which a variant needs fewer permutations than Greedy, and no more"
    columns:
      - {<<: &count {metric: objective, versus: Greedy, stat: sum, published-instances: 55}, pipeline: Greedy+, compare: "own < other ? 1 : 0", label: "<", published: 26}
      - {<<: *count, pipeline: Greedy+, compare: "own <= other ? 1 : 0", label: ≤, published: 45}
      - {<<: *count, pipeline: GreedyR, compare: "own < other ? 1 : 0", label: "<", published: 37}
      - {<<: *count, pipeline: GreedyR, compare: "own <= other ? 1 : 0", label: ≤, published: 47}
      - {pipeline: Greedy, metric: objective, per-instance: mean, stat: count, group: "", label: of}
  - id: table-6.4
    title: "Table 6.4: the average number of permutations"
    rows: [pipeline]
    columns:
      - {metric: objective, label: k, published: [418, 388, 403], published-instances: 55}
