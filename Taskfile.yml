# Everyday tasks, for https://taskfile.dev. run.sh does the first two without it.
version: "3"

env:
  CGO_ENABLED: "0"

tasks:
  build:
    desc: Build bin/matchbench
    cmd: ./run.sh setup

  test:
    desc: Run the tests; MATCHBENCH_DATA adds those on public matrices
    cmd: ./run.sh test {{.CLI_ARGS}}

  lint:
    desc: Run gofmt, go vet and golangci-lint
    cmd: .ci/lint

  bench:
    desc: Compare with igraph, BTF, SciPy and LEMON, from Debian, and write results/peers/index.html
    cmd: suites/peers/bench.sh {{.CLI_ARGS}}

  bench-go:
    desc: Run the Go benchmarks, once each
    cmd: go test -p 1 -timeout 0 -run '^$' -bench . -benchtime 1x {{.CLI_ARGS | default "./..."}}

  race:
    desc: Run the tests of the parallel paths under the race detector, which needs a C compiler
    cmd: .ci/race

  release:
    desc: Check that what worked with a release still does
    cmd: .ci/release

  dist:
    desc: Build archives for Linux, macOS and Windows into dist/
    cmd: .ci/dist

  reproduce:
    desc: Run the bundled suites, as in "task reproduce -- --profile full"
    cmd: ./run.sh reproduce {{.CLI_ARGS}}
