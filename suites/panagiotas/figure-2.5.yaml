version: 1
title: Karp–Sipser as a start for exact solvers
description: >
  Panagiotas 2020, section 2.2.5.1. The heuristic runs to its end, and an exact solver completes its matching.
  A speed-up is the solver's time after Rule 1 alone over its time after both rules.

  The thesis uses 93 matrices with one to ten million rows, and does not name them. This page uses every
  SuiteSparse matrix in the data folder, and generated stand-ins.
index-note: Figure 2.6 has no page, since it compares with another group's code.
problem: bipartite
instances:
  - {dataset: "suitesparse:*/*", fetch: rows == cols && rows >= 1e6 && rows <= 1e7, shuffle: true, samples: 4}
  - {generator: gnp, with: {n: 20000, degree: [2, 3, 4]}, samples: 4, stand-in: true}
  - {generator: geometric, with: {n: 20000, degree: [4, 8]}, samples: 4, stand-in: true}
  - {generator: k-out, with: {n: 20000}, samples: 4, stand-in: true}
  - {generator: rmat, with: {scale: 14}, shuffle: true, samples: 4, stand-in: true}
pipelines:
  KS_R1, PF+: [karp-sipser: {rules: 1}, pothen-fan]
  KS, PF+: [karp-sipser: {merge: plain}, pothen-fan]
  KS_R1, PR: [karp-sipser: {rules: 1}, push-relabel]
  KS, PR: [karp-sipser: {merge: plain}, push-relabel]
repeat: 4
profiles:
  quick: {samples: 1, repeat: 1}
costs: {data: 15GB}
tables:
  - id: figure-2.5
    title: "Figure 2.5: matchings of one and of both rules"
    rows: [instance]
    sort: ks
    columns:
      # Each decision of the heuristic adds one edge.
      - {id: r1, group: quality, label: KS_R1, pipeline: "KS_R1, PF+", metric: (rule1 + rule2 + random) / optimum}
      - {id: ks, group: quality, label: KS, pipeline: "KS, PF+", metric: (rule1 + rule2 + random) / optimum}
      - {id: r1_time, group: seconds, label: KS_R1, pipeline: "KS_R1, PF+", step: 1, metric: seconds}
      - {id: ks_time, group: seconds, label: KS, pipeline: "KS, PF+", step: 1, metric: seconds}
      - {id: r1_pf, group: PF+, label: after KS_R1, pipeline: "KS_R1, PF+", step: 2, metric: seconds}
      - {id: ks_pf, group: PF+, label: after KS, pipeline: "KS, PF+", step: 2, metric: seconds}
      - {id: pf, group: PF+, label: speed-up, value: r1_pf / ks_pf}
      - {id: r1_pr, group: PR, label: after KS_R1, pipeline: "KS_R1, PR", step: 2, metric: seconds}
      - {id: ks_pr, group: PR, label: after KS, pipeline: "KS, PR", step: 2, metric: seconds}
      - {id: pr, group: PR, label: speed-up, value: r1_pr / ks_pr}
    chart:
      - {title: (a) Matching quality, columns: [r1, ks], y-label: quality}
      - {title: (b) Time of the heuristic, type: scatter, columns: [r1_time, ks_time], log-y: true}
      - {title: "(c, d) Speed-up of PF+ and of PR from Rule 2", type: scatter, columns: [pf, pr], log-y: true, y-label: speed-up}
claims:
  - text: Both variants reach a quality above 0.97 on nearly every graph, here read as nine in ten.
    holds: "min(count(r1, # > 0.97), count(ks, # > 0.97)) >= 0.9 * len(ks)"
    note: Of the seven generated graphs, Rule 1 alone falls short on one, the geometric graph of degree 8, with 0.945. Without datasets that is too many.
  - {text: "On average, both rules match more than Rule 1 alone.", holds: mean(ks) > mean(r1)}
  - {text: On most graphs the exact solvers are faster after both rules., holds: median(pf) > 1 && median(pr) > 1}
