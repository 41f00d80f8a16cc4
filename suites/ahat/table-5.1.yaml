version: 1
title: Integer programs for maximum induced matching
description: >
  Ahat 2016, chapter 5, Tables 5.1 and 5.2: her vertex model MIM against the edge models of Vassilaras and Christou,
  and MIM with the tightening of section 4.2.

  Each size has five random graphs with edge probability p.
  The thesis ran CPLEX for up to 1800 s; this is GLPK, which gets 5 s under the full profile. So no number compares:
  we compare the order of the methods, and check the thesis's conclusions as claims.
  A method that solves no graph of one size skips the larger ones.
  The gap is in percent, and a run that hits the limit counts with the time that it took.
index-note: >
  Betül Ahat, Integer programming formulations and Benders decomposition for maximum induced matching problem.
  Master's thesis, Boğaziçi University, 2016. It prints only what depends on its machine, so we compare the order of its methods, and check its findings as claims.
problem: induced
instances:
  - {generator: gnp, with: {p: 0.2, n: {from: 25, to: 125, step: 25}}, samples: 5}
  - {generator: gnp, with: {p: 0.5, n: {from: 25, to: 175, step: 25}}, samples: 5}
  - {generator: gnp, with: {p: 0.8, n: {from: 25, to: 250, step: 25}}, samples: 5}
pipelines:
  MIM: [mim]
  VC2011: [vc2011]
  CV2013: [cv2013]
  MIM-modified: [mim: {tighten: true}]
limits: {time: 1800s, memory: 4GiB}
give-up: n
profiles:
  quick:
    instances: [{generator: gnp, with: {p: [0.2, 0.5, 0.8], n: [15, 25]}, samples: 2}]
    limits: {time: 500ms}
  full: {limits: {time: 5s}}
costs: {full: 7m}
tables:
  - id: table-5.1
    title: "Table 5.1: three formulations"
    rows: [p, n]
    columns:
      - {id: mim_solved, pipeline: "MIM", label: solved, metric: solved, stat: sum, published-as: MIM solved,
         published: [5, 5, 5, 1, 0, 5, 5, 5, 5, 5, 5, 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]}
      - {id: mim_gap, pipeline: "MIM", label: gap, metric: 100 * gap, published-as: MIM gap,
         published: [0, 0, 0, 8, 50, 0, 0, 0, 0, 0, 0, 49, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
      - {id: mim, pipeline: "MIM", label: time, metric: seconds, published-as: MIM time,
         published: [0.1, 1.2, 36.8, 1795.0, 1800.0, 0.1, 0.9, 8.0, 54.1, 217.0, 1163.3, 1800.0, 0.1, 0.3, 1.2, 3.5, 13.5, 24.0, 43.4, 88.4, 162.1, 337.5]}
      - {id: vc_solved, pipeline: "VC2011", label: solved, metric: solved, stat: sum,
         published: [5, 5, 5, 5, 0, 5, 5, 5, 0, ~, ~, ~, 5, 5, 5, 0, ~, ~, ~, ~, ~, ~]}
      - {id: vc_gap, pipeline: "VC2011", label: gap, metric: 100 * gap,
         published: [0, 0, 0, 0, 27, 0, 0, 0, 128, ~, ~, ~, 0, 0, 0, 696, ~, ~, ~, ~, ~, ~]}
      - {id: vc, pipeline: "VC2011", label: time, metric: seconds,
         published: [0.0, 0.4, 10.6, 904.8, 1800.0, 0.1, 3.9, 155.2, 1800.0, ~, ~, ~, 0.1, 2.1, 211.6, 1800.0, ~, ~, ~, ~, ~, ~]}
      - {id: cv_solved, pipeline: "CV2013", label: solved, metric: solved, stat: sum,
         published: [5, 5, 5, ~, ~, 5, 5, 0, ~, ~, ~, ~, 5, 5, ~, ~, ~, ~, ~, ~, ~, ~]}
      - {id: cv_gap, pipeline: "CV2013", label: gap, metric: 100 * gap,
         published: [0, 0, 0, ~, ~, 0, 0, 72, ~, ~, ~, ~, 0, 0, ~, ~, ~, ~, ~, ~, ~, ~]}
      - {id: cv, pipeline: "CV2013", label: time, metric: seconds,
         published: [0.1, 2.0, 75.0, ~, ~, 0.3, 25.6, 1800.0, ~, ~, ~, ~, 0.3, 12.7, ~, ~, ~, ~, ~, ~, ~, ~]}
    chart: {type: line, panels: p, columns: [mim, vc, cv], log-y: true, y-label: seconds}
  - id: table-5.2
    title: "Table 5.2: the tightening of MIM"
    rows: [p, n]
    columns:
      - {id: mim_solved, pipeline: "MIM", label: solved, metric: solved, stat: sum, published-as: MIM solved,
         published: [5, 5, 5, 1, 0, 5, 5, 5, 5, 5, 5, 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]}
      - {id: mim_gap, pipeline: "MIM", label: gap, metric: 100 * gap, published-as: MIM gap,
         published: [0, 0, 0, 8, 50, 0, 0, 0, 0, 0, 0, 49, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
      - {id: mim, pipeline: "MIM", label: time, metric: seconds, published-as: MIM time,
         published: [0.1, 1.2, 36.8, 1795.0, 1800.0, 0.1, 0.9, 8.0, 54.1, 217.0, 1163.3, 1800.0, 0.1, 0.3, 1.2, 3.5, 13.5, 24.0, 43.4, 88.4, 162.1, 337.5]}
      - {id: tight_solved, pipeline: "MIM-modified", label: solved, metric: solved, stat: sum,
         published: [5, 5, 5, 1, 0, 5, 5, 5, 5, 5, 5, 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]}
      - {id: tight_gap, pipeline: "MIM-modified", label: gap, metric: 100 * gap,
         published: [0, 0, 0, 8, 52, 0, 0, 0, 0, 0, 0, 48, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
      - {id: tight, pipeline: "MIM-modified", label: time, metric: seconds,
         published: [0.1, 1.2, 38.4, 1788.9, 1800.0, 0.2, 1.2, 8.1, 52.3, 240.7, 1220.3, 1800.0, 0.2, 0.6, 1.6, 4.4, 15.7, 25.5, 50.8, 103.5, 182.1, 356.9]}
    chart: {type: line, panels: p, columns: [mim, tight], log-y: true, y-label: seconds}
claims:
  - table: table-5.1
    text: VC2011 is faster than CV2013.
    holds: "sum(vc) < sum(cv)"
    at-limit: true
  - table: table-5.1
    text: At low density, VC2011 is faster than MIM.
    holds: "sum(filter(0..len(p)-1, p[#] == 0.2), vc[#] - mim[#]) < 0"
    at-limit: true
    note: With GLPK, VC2011 is ahead at n = 25. At n = 50 both need about the 5 s of the full profile or more, so a few runs decide.
  - table: table-5.1
    text: At medium and high density, MIM is faster than VC2011.
    holds: "sum(filter(0..len(p)-1, p[#] > 0.2), mim[#] - vc[#]) < 0"
    at-limit: true
  - table: table-5.2
    text: Where both finish, the tightening changes the total time by less than a quarter.
    holds: "abs(sum(tight) / sum(mim) - 1) < 0.25"
