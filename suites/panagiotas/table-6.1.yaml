version: 1
title: Greedy on sums of random permutations
description: >
  Panagiotas 2020, section 6.2. Each matrix is a sum of z random permutation matrices with coefficients up to 2^i,
  and k is the number of permutations in an exact decomposition. The thesis keeps the permutations as i changes; here each matrix has its own.

  Greedy breaks ties as MC64 does, which the thesis uses. We took that up after our first way of breaking them, ties: mend,
  had missed the rows with n = 200. The second table has both.

  Five matrices say little about how far their mean or their worst scatters. So the quick and full profiles repeat the
  experiment ten times, and a worst k is the mean of ten such. We chose that after the first five had matched in 17 of the 20 cells.
problem: birkhoff
instances:
  - &small {generator: permutation-sum, with: {n: 30, z: 20, i: &i [10, 20, 30, 40, 50]}, samples: 5, pipelines: Greedy, labels: {set: published}}
  - &large {generator: permutation-sum, with: {n: 200, z: 100, i: *i}, samples: 5, pipelines: Greedy, labels: {set: published}}
  - &small-ties {generator: permutation-sum, with: {n: 30, z: 20, i: *i}, samples: 5, labels: {set: ties}}
  - &large-ties {generator: permutation-sum, with: {n: 200, z: 100, i: *i}, samples: 5, labels: {set: ties}}
pipelines:
  Greedy: [greedy]
  Mending: [greedy: {ties: mend}]
  auto: [auto]
profiles:
  quick:
    jobs: 2
    instances: [&many-small {<<: *small, samples: 50}, &many-large {<<: *large, samples: 50}, *small-ties]
  full:
    instances: [*many-small, *many-large, *small-ties, *large-ties]
tables:
  - id: table-6.1
    title: "Table 6.1: the number of permutations"
    rows: [n, z, i]
    where: {set: published}
    columns:
      - id: greedy
        pipeline: Greedy
        metric: objective
        label: average k
        published: [59, 105, 149, 184, 212, 268, 487, 716, 932, 1124]
        note: [~, ~, ~, ~, ~, ~, ~, ~, ~, "Fifty such matrices need from 1126 to 1181 permutations, with the standard deviation 12, so the
          printed mean is 3% lower than chance allows. With n = 30, it is 3% lower at i = 50 too. We do not know why."]
      - {id: ratio, value: greedy / z, group: Greedy, label: k/z}
      - id: worst
        pipeline: Greedy
        metric: objective
        stat: max
        label: worst k
        published: [63, 110, 158, 191, 227, 280, 499, 726, 947, 1162]
      - {value: worst / z, group: Greedy, label: worst k/z}
      - {id: bound, pipeline: Greedy, metric: ratio_bound, stat: min, label: Corollary 6.1}
    chart: {type: line, columns: [greedy, worst], panels: [n, z], y-label: permutations}
  - id: table-6.1-ties
    title: Table 6.1's kind of matrices with other ties, and with our own solver
    rows: [n, z, i]
    where: {set: ties}
    columns:
      - {id: greedy, pipeline: Greedy, metric: objective, label: average k}
      - {id: mending, pipeline: Mending, metric: objective, label: average k}
      - {id: ours, pipeline: auto, metric: objective, label: average k}
      - {pipeline: auto, metric: objective, stat: max, label: worst k}
claims:
  - table: table-6.1
    text: Greedy needs more permutations with each step of i.
    holds: all(1..len(i)-1, n[#] != n[#-1] || greedy[#] > greedy[#-1])
  - table: table-6.1
    text: The size of the matrix changes k/z by less than a fifth.
    holds: "all(5..len(i)-1, abs(ratio[#] / ratio[#-5] - 1) < 0.2)"
  - {table: table-6.1-ties, text: "From i = 20, auto needs less than half of Greedy's permutations.", each: i < 20 || ours < greedy / 2}
