version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - intrange
    - lll
    - nilerr
    - revive
    - unconvert
    - unparam
    - usetesting
  settings:
    lll: {line-length: 140, tab-width: 4}
    depguard:
      rules:
        graph-imports-nothing-above:
          files: ["**/graph/**", "!$test"]
          deny:
            - {pkg: github.com/matchbench/matchbench/harness, desc: imports point from harness to graph}
        harness-and-reports-know-no-algorithm:
          files: ["**/graph/**", "**/harness/**", "**/reports/**", "!$test"]
          deny:
            - {pkg: github.com/matchbench/matchbench/algorithms, desc: the verifier must share no code with what it checks}
            - {pkg: github.com/matchbench/matchbench/generators, desc: only cmd wires the plugins in}
        plugins-know-the-contract-alone:
          files: ["**/algorithms/**", "**/generators/**", "!$test"]
          deny:
            - {pkg: github.com/matchbench/matchbench/harness/verify, desc: the verifier must share no code with what it checks}
            - {pkg: github.com/matchbench/matchbench/harness/suite, desc: published values must never reach a plugin}
            - {pkg: github.com/matchbench/matchbench/harness/store, desc: stored optima must never reach a plugin}
            - {pkg: github.com/matchbench/matchbench/reports, desc: only cmd joins the two}
    errcheck:
      # These write messages, or to a buffer whose Flush is checked.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
  exclusions:
    rules:
      - {linters: [errcheck], source: "^\\s*defer ([\\w.]+\\.Close\\(\\)|os\\.RemoveAll\\()"}
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
