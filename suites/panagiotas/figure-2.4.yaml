version: 1
title: Karp–Sipser as a kernel for exact solvers
description: >
  Panagiotas 2020, section 2.2.5.1. The rules run without any random decision, and an exact solver takes the
  kernel that is left. Kernel quality is the number of rules applied, over the size of a maximum matching.
  A speed-up is the solver's time on the kernel of Rule 1 over its time on that of both rules.

  The thesis uses 59 matrices with one to ten million rows, and does not name them. This page uses every
  SuiteSparse matrix in the data folder to which a rule applies, and generated stand-ins.
problem: bipartite
instances:
  - {dataset: "suitesparse:*/*", fetch: rows == cols && rows >= 1e6 && rows <= 1e7, shuffle: true, samples: 4}
  - {generator: gnp, with: {n: 20000, degree: [2, 3, 4]}, samples: 4, stand-in: true}
  - {generator: geometric, with: {n: 20000, degree: [4, 8]}, samples: 4, stand-in: true}
  - {generator: k-out, with: {n: 20000}, samples: 4, stand-in: true}
  - {generator: rmat, with: {scale: 14}, shuffle: true, samples: 4, stand-in: true}
pipelines:
  KS_R1, PF+: [karp-sipser-kernel: {rules: 1}, pothen-fan]
  KS, PF+: [karp-sipser-kernel: {merge: plain}, pothen-fan]
  KS_R1, PR: [karp-sipser-kernel: {rules: 1}, push-relabel]
  KS, PR: [karp-sipser-kernel: {merge: plain}, push-relabel]
repeat: 4
profiles:
  quick: {samples: 1, repeat: 1}
costs: {data: 15GB}
tables:
  - id: figure-2.4
    title: "Figure 2.4: kernels of one and of both rules"
    rows: [instance]
    keep: ks > 0
    sort: ks
    columns:
      - {id: r1, group: kernel quality, label: KS_R1, pipeline: "KS_R1, PF+", metric: (rule1 + rule2) / optimum}
      - {id: ks, group: kernel quality, label: KS, pipeline: "KS, PF+", metric: (rule1 + rule2) / optimum}
      - {id: r1_time, group: kernel seconds, label: KS_R1, pipeline: "KS_R1, PF+", step: 1, metric: seconds}
      - {id: ks_time, group: kernel seconds, label: KS, pipeline: "KS, PF+", step: 1, metric: seconds}
      - {id: r1_pf, group: PF+, label: after KS_R1, pipeline: "KS_R1, PF+", step: 2, metric: seconds}
      - {id: ks_pf, group: PF+, label: after KS, pipeline: "KS, PF+", step: 2, metric: seconds}
      - {id: pf, group: PF+, label: speed-up, value: r1_pf / ks_pf}
      - {id: r1_pr, group: PR, label: after KS_R1, pipeline: "KS_R1, PR", step: 2, metric: seconds}
      - {id: ks_pr, group: PR, label: after KS, pipeline: "KS, PR", step: 2, metric: seconds}
      - {id: pr, group: PR, label: speed-up, value: r1_pr / ks_pr}
    chart:
      - {title: (a) Kernel quality, columns: [r1, ks], y-label: rules applied / maximum matching}
      - {title: (b) Time to find the kernel, type: scatter, columns: [r1_time, ks_time], log-y: true}
      - {title: "(c, d) Speed-up of PF+ and of PR from Rule 2", type: scatter, columns: [pf, pr], log-y: true, y-label: speed-up}
claims:
  - {text: "On half of the graphs or more, Rule 2 adds at least 0.01 to the kernel quality.", holds: "2 * count(0..len(ks)-1, ks[#] >= r1[#] + 0.01) >= len(ks)"}
  - {text: On most graphs the smaller kernel makes PF+ faster., holds: median(pf) > 1}
  - {text: On most graphs the smaller kernel makes PR faster., holds: median(pr) > 1}
