#!/usr/bin/env bash
# Sets up what is missing, builds matchbench, and runs it.
#
#   ./run.sh           reproduce the papers, and write results/report/index.html
#   ./run.sh ARGS      matchbench ARGS
#   ./run.sh test      run the tests
#   ./run.sh setup     only set up and build
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

have() { command -v "$1" >/dev/null; }

has_glpk() {
  case $(uname -s) in
    Darwin) [[ -e /opt/homebrew/lib/libglpk.40.dylib || -e /usr/local/lib/libglpk.40.dylib ]] ;;
    *) [[ $(PATH=$PATH:/sbin ldconfig -p 2>/dev/null) == *libglpk.so.40* ]] ;;
  esac
}

# Only the integer programs need GLPK, so this never asks for a password, and never fails.
install_glpk() {
  [[ -n ${MATCHBENCH_GLPK:-} ]] || has_glpk && return
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [[ $EUID == 0 ]] || as_root=(sudo -n "${as_root[@]}")
  echo "setting up GLPK" >&2
  if have apt-get; then
    { "${as_root[@]}" apt-get update -qq && "${as_root[@]}" apt-get install -y -qq libglpk40; } >/dev/null 2>&1 || true
  elif have brew; then
    brew install --quiet glpk >/dev/null || true
  fi
  has_glpk || echo "warning: could not install GLPK, so the integer programs will not run: sudo apt-get install libglpk40" >&2
}

if ! have go && [[ -x /usr/local/go/bin/go ]]; then PATH=$PATH:/usr/local/go/bin; fi
if ! have go; then
  echo "matchbench needs Go 1.26 or later: https://go.dev/dl/" >&2
  exit 2
fi
export CGO_ENABLED=0

# The digest of the executable names a build, so it is made to depend on the code alone. The tests share what is compiled.
export GOFLAGS="${GOFLAGS:-} -trimpath -buildvcs=false"
[[ -x $root/bin/matchbench ]] || echo "building matchbench" >&2
go -C "$root" build -o bin/matchbench .

case ${1:-reproduce} in
  reproduce | run | report | test | setup | --profile* | --data* | --db* | --out* | --jobs*)
    "$root/bin/matchbench" fetch --assets || echo "warning: without ECharts, the charts will need a network" >&2
    install_glpk
    ;;
esac

if [[ ${1:-} == test ]]; then
  shift
  # Each package's tests run in its own folder.
  if [[ -d ${MATCHBENCH_DATA:-} ]]; then
    MATCHBENCH_DATA=$(cd "$MATCHBENCH_DATA" && pwd)
  fi
  go -C "$root" mod download # The tests build plugins without a network, and that takes the modules of other systems too.
  exec go -C "$root" test ./... "$@"
fi

case ${1:-} in
  setup) ;;
  "" | --profile* | --data* | --db* | --out* | --jobs*) exec "$root/bin/matchbench" reproduce "$@" ;;
  *) exec "$root/bin/matchbench" "$@" ;;
esac
