version: 1
title: The worst case of Rule 2
description: >
  Panagiotas 2020, sections 2.2.1 to 2.2.3 and 2.2.5.2. In the graph of Figure 2.1, each use of Rule 2 merges
  a small vertex into a hub. The plain merge reads the hub's whole list each time; the other three do not.

  The thesis heads its last column with the component variant and calls it the cached one in the text,
  so its numbers stand beside both.
problem: bipartite
instances:
  - generator: hubs
    with: {n: [40000, 80000, 160000, 320000]}
pipelines:
  KS_R1: [karp-sipser: {rules: 1}]
  KS: [karp-sipser: {merge: plain}]
  KS_min: [karp-sipser: {merge: hashed}]
  KS_cache: [karp-sipser: {merge: cached}]
  KS_comp: [karp-sipser: {merge: components}]
profiles:
  quick: {with: {n: [5000, 10000, 20000, 40000]}, repeat: {KS_R1: 10, KS_min: 10, KS_cache: 10, KS_comp: 10}}
costs: {full: 4m}
tables:
  - id: table-2.3
    title: "Table 2.3: time on the graph of Figure 2.1"
    rows: [n]
    columns:
      - {id: r1, pipeline: KS_R1, metric: seconds, published: [0.00, 0.01, 0.03, 0.10]}
      - {id: plain, pipeline: KS, metric: seconds, published: [3.44, 15.32, 64.53, 265.89]}
      - {id: hashed, pipeline: KS_min, metric: seconds}
      - {id: cached, pipeline: KS_cache, metric: seconds, published: [0.04, 0.11, 0.22, 0.48], published-as: improved merge}
      - {id: comp, pipeline: KS_comp, metric: seconds, published: [0.04, 0.11, 0.22, 0.48], published-as: improved merge}
    chart: {log-x: true, log-y: true}
  - id: table-2.3-work
    title: Table 2.3's runs in list entries read
    description: This count does not depend on the machine.
    rows: [n]
    columns:
      - {id: r1, pipeline: KS_R1, metric: scanned}
      - {id: plain, pipeline: KS, metric: scanned}
      - {id: hashed, pipeline: KS_min, metric: scanned}
      - {id: cached, pipeline: KS_cache, metric: scanned}
      - {id: comp, pipeline: KS_comp, metric: scanned}
    chart: {log-x: true, log-y: true, y-label: list entries read}
claims:
  - table: table-2.3
    text: The time of the plain merge grows quadratically.
    holds: slope(n, plain) > 1.75
  - table: table-2.3
    text: The time of the hashed, cached and component merges is nearer to linear than to quadratic.
    holds: max(slope(n, hashed), slope(n, cached), slope(n, comp)) < 1.5
    note: Under the quick profile these runs take milliseconds, so other work on the machine can upset the slope.
  - table: table-2.3-work
    text: The work of the plain merge is quadratic, and that of the others linear.
    holds: slope(n, plain) > 1.95 && max(slope(n, hashed), slope(n, cached), slope(n, comp)) < 1.05
