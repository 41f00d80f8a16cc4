version: 1
title: TruncRW on graphs without a perfect matching
description: >
  Panagiotas 2020, section 2.3.3.4. Random matrices with d entries a row on average, ten iterations of scaling,
  and the worst quality over five instances. The thesis gives both shapes about 10000·d entries, but its maximum
  matchings for 12000 rows are those of 12000·d, which this suite takes. The last table has the evidence.
problem: bipartite
instances:
  - {generator: gnm, with: {n: 10000, m: 20000}, samples: 5, labels: {d: 2, shape: square}}
  - {generator: gnm, with: {n: 10000, m: 30000}, samples: 5, labels: {d: 3, shape: square}}
  - {generator: gnm, with: {n: 10000, m: 40000}, samples: 5, labels: {d: 4, shape: square}}
  - {generator: gnm, with: {n: 10000, m: 50000}, samples: 5, labels: {d: 5, shape: square}}
  - {generator: gnm, with: {n: 12000, cols: 10000, m: 24000}, samples: 5, labels: {d: 2, shape: tall}}
  - {generator: gnm, with: {n: 12000, cols: 10000, m: 36000}, samples: 5, labels: {d: 3, shape: tall}}
  - {generator: gnm, with: {n: 12000, cols: 10000, m: 48000}, samples: 5, labels: {d: 4, shape: tall}}
  - {generator: gnm, with: {n: 12000, cols: 10000, m: 60000}, samples: 5, labels: {d: 5, shape: tall}}
  - {generator: gnm, with: {n: 12000, cols: 10000, m: [20000, 30000, 40000, 50000]}, samples: 5, labels: {shape: tall as printed}}
pipelines:
  TruncRW: [scale: {iterations: 10}, trunc-rw]
profiles:
  quick: {jobs: 2}
tables:
  - id: table-2.11
    title: "Table 2.11: TruncRW on random matrices"
    rows: [d]
    columns:
      - {where: {shape: square}, group: 10000 × 10000, label: maximum, metric: optimum, published: [7787, 9266, 9761, 9918],
         note: "At d = 2, 500 such matrices have the mean 7841 and the standard deviation 24, and 8 of them are at 7787 or below.
           So the printed value can be that of one matrix, but hardly a mean of five."}
      - {id: square, where: {shape: square}, group: 10000 × 10000, label: TruncRW, metric: quality, stat: min, published: [0.9888, 0.9697, 0.9828, 0.9922]}
      - {where: {shape: tall}, group: 12000 × 10000, label: maximum, metric: optimum, published: [8724, 9667, 9899, 9973]}
      - {id: tall, where: {shape: tall}, group: 12000 × 10000, label: TruncRW, metric: quality, stat: min, published: [0.9919, 0.9958, 0.9995, 1.0000],
         note: [~, ~, "Over 100 such matrices the mean is 0.9993, and the worst of five ranges from 0.9985 to 0.9993. The printed value is
           nearer to a typical run than to the worst.", ~]}
    chart: {columns: [square, tall], y-label: worst quality}
  - id: table-2.11-entries
    title: Table 2.11's tall matrices with 10000·d entries
    rows: [m]
    where: {shape: tall as printed}
    columns:
      - {label: maximum, metric: optimum}
