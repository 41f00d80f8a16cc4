version: 1
title: Our solver on the matrices of Table 6.2
description: >
  Not from the thesis. The step auto, on one thread and with a minute, takes the matrices of Panagiotas's Table 6.2 in the
  order of their files. Beside it is Greedy, with the ties of MC64 and with those of mending the last permutation.
problem: birkhoff
instances:
  - dataset:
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
  - &small {generator: permutation-sum, with: {n: 60, z: 120, i: 30}, stand-in: true}
pipelines:
  Greedy: [greedy: &rules {coverage: 0.9999, limit: 2000}]
  Mending: [greedy: {<<: *rules, ties: mend}]
  auto: [auto: *rules]
profiles:
  quick: {instances: [*small]}
costs: {data: 20MB}
tables:
  - id: auto-birkhoff
    title: Our solver on the matrices of Table 6.2
    rows: [instance]
    columns:
      - {id: greedy, pipeline: Greedy, metric: objective, label: k}
      - {pipeline: Greedy, metric: seconds}
      - {id: mending, pipeline: Mending, metric: objective, label: k}
      - {pipeline: Mending, metric: seconds}
      - {id: ours, pipeline: auto, metric: objective, label: k}
      - {pipeline: auto, metric: seconds}
    chart: {type: scatter, columns: [greedy, mending, ours], y-label: permutations, log-y: true}
claims:
  - {text: "Over all the matrices, auto needs fewer permutations than Greedy.", holds: sum(ours) < sum(greedy)}
