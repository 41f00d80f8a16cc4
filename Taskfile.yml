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
    desc: Run the Go benchmarks, once each
    cmd: go test -p 1 -timeout 0 -run '^$' -bench . -benchtime 1x {{.CLI_ARGS | default "./..."}}

  reproduce:
    desc: Run the bundled suites, as in "task reproduce -- --profile full"
    cmd: ./run.sh reproduce {{.CLI_ARGS}}
