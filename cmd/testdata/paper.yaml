# Every kind of table and chart, under names that mean something to TeX and to XML.
version: 1
name: paper
title: "Café_au_lait: 100% & #1 for $5"
problem: bipartite
instances:
  - {generator: gnp, with: {n: [300, 1000, 4000], degree: [2, 4]}, samples: 4, labels: {set: "ré_al & 5%"}}
  - {file: ../matrices/x_1.mtx, labels: {set: "#files"}}
commands:
  steady:
    run: [sh, -c, 'echo "at 0.00$(($0 % 7 + 1)): 1"; echo "at 0.0$(($0 % 5 + 1)): 2"', "{seed}"]
    parse: {objective: ': (\d+)', seconds: 'at ([\d.]+)'}
pipelines:
  "KS_R1 & 50%": [karp-sipser: {rules: 1}]
  "Uçar's #1 $x$": [scale, trunc-rw]
  '\end{ž} <b>--ℐ𝒥θ漢': [greedy]
  theirs: [steady]
overview: true
tables:
  - id: quality
    title: "Quality_1: 100% & #1 for $5, Çelebi, Dufossé"
    where: {set: "ré_al & 5%", degree: 4}
    rows: [n]
    spread: true
    best: true
    digits: 3
    columns:
      - {id: ks, pipeline: "KS_R1 & 50%", label: "KS_R1 & 50%", metric: quality, published: [0.50, 1.00, 1.00]}
      - {pipeline: "Uçar's #1 $x$", metric: quality}
      - {pipeline: '\end{ž} <b>--ℐ𝒥θ漢', metric: quality}
    chart:
      - {type: line, error-bars: ci, log-x: true, x-label: "rows & #columns", y-label: "quality in %_$"}
      - {type: bar, error-bars: sd}
      - {type: box, id: boxes}
      - {type: profile}
      - {type: versus}
      - {type: cdf}
      - {type: histogram}
  - id: time
    where: {set: "ré_al & 5%"}
    rows: [degree, n]
    best: true
    columns:
      - {id: a, pipeline: "KS_R1 & 50%", metric: seconds, published: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]}
      - {id: b, pipeline: "Uçar's #1 $x$", metric: seconds}
      - {id: huge, pipeline: theirs, metric: "-1e139 * edges", label: huge}
      - {id: narrow, pipeline: theirs, metric: 400000000 + vertices / 2000, label: narrow}
    chart:
      - {type: line, columns: [a, b], panels: degree, log-x: true, log-y: true, error-bars: sd}
      - {type: bar, columns: [a, b], log-y: true}
      - {type: heatmap, columns: a}
      - {type: speedup, columns: b, panels: degree, width: 1}
      - {type: line, id: huge, columns: huge, panels: degree}
      - {type: scatter, id: narrow, columns: narrow}
  - id: all
    rows: [set, instance, pipeline]
    layout: long
    columns: [{metric: objective}, {metric: seconds}]
  - id: pipelines
    rows: [pipeline]
    columns: [{metric: seconds, stat: geomean}]
    chart: [{type: profile}, {type: box, log-y: true}]
