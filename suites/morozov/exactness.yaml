version: 1
title: Is the algorithm of Morozov et al. exact?
description: >
  Morozov et al. 2019, section 7, state as a theorem that their algorithm finds a maximum matching of any graph.
  Here it runs beside Edmonds's algorithm, whose answers carry a Tutte–Berge certificate.

  The drawing is a smallest counterexample: the path 6–1–4–3–2–5. The algorithm starts with the edges from 1 to 4
  and from 2 to 3, and keeps those directions. The only augmenting path crosses one of them forwards and the other
  backwards, so it is never found. A full search in place of the single pass of PATH does not help.
index-note: >
  A. Morozov, T. Loktikova, I. Iefremov, A. Dykyi and P. Zabrodskyy, Constructing an algorithm of quadratic time complexity
  for finding the maximal matching, 2019, doi:10.15587/1729-4061.2019.188104. It has no tables, so its statements are checked as claims.
problem: general
instances:
  - &drawn {generator: numbered, with: {n: 6, index: 1196}, draw: true, labels: {set: counterexample}}
  - &four {generator: numbered, with: {n: 4, index: {from: 0, to: 63}}, labels: {set: all}}
  - &five {generator: numbered, with: {n: 5, index: {from: 0, to: 1023}}, labels: {set: all}}
  - {generator: numbered, with: {n: 6, index: {from: 0, to: 32767}}, labels: {set: all}}
  - &random {generator: gnp, with: {n: [10, 30, 100, 300, 1000], degree: 3}, samples: 100, labels: {set: random}}
pipelines:
  Morozov: [morozov]
  Morozov, full search: [morozov: {path: full-search}]
  Blossom: [blossom]
profiles:
  quick: {instances: [*drawn, *four, *five, *random], jobs: 2}
tables:
  - id: counterexample
    title: The counterexample
    where: {set: counterexample}
    columns:
      - {id: morozov, pipeline: Morozov, metric: objective}
      - {pipeline: "Morozov, full search", metric: objective}
      - {id: blossom, pipeline: Blossom, metric: objective}
  - id: all-graphs
    title: All labelled graphs with few vertices
    rows: [n]
    where: {set: all}
    columns:
      - {group: "", label: graphs, pipeline: Blossom, metric: objective, stat: count}
      - {id: short, group: not maximum, label: as printed, pipeline: Morozov, metric: &missed "objective < optimum ? 1 : 0", stat: sum}
      - {group: not maximum, label: full search, pipeline: "Morozov, full search", metric: *missed, stat: sum}
  - id: random-graphs
    title: Random graphs of mean degree 3
    rows: [n]
    where: {set: random}
    columns:
      - {id: short, group: share not maximum, label: as printed, pipeline: Morozov, metric: *missed}
      - {id: full_short, group: share not maximum, label: full search, pipeline: "Morozov, full search", metric: *missed}
      - {id: q, group: quality, label: as printed, pipeline: Morozov, metric: quality}
      - {id: full_q, group: quality, label: full search, pipeline: "Morozov, full search", metric: quality}
    chart:
      - {title: How often it falls short, columns: [short, full_short], log-x: true, y-label: share of the graphs}
      - {title: By how much, columns: [q, full_q], log-x: true}
claims:
  - table: counterexample
    text: The algorithm finds a maximum matching.
    each: morozov == blossom
    note: The theorem does not hold. Its proof takes for granted that an augmenting path crosses every matched edge in the direction fixed for it.
  - table: random-graphs
    text: It finds one at least in most sparse random graphs.
    each: short < 0.5
    note: The larger the graph, the rarer that is.
  - {table: all-graphs, text: No graph with fewer than six vertices is a counterexample., each: n >= 6 || short == 0}
