#!/usr/bin/env bash
# Sets up what is missing, builds matchbench, and runs it.
#
#   ./run.sh           reproduce the papers, and write results/report/index.html
#   ./run.sh ARGS      matchbench ARGS
#   ./run.sh test      run the tests
#   ./run.sh setup     only set up and build
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

# The same version and digest as in reports/html.go.
echarts=5.6.0
echarts_sha256=bf4a223524e40b77c304bec67e1222cf551f14880cf42c69dc046558e11c07b1

have() { command -v "$1" >/dev/null; }

cache_dir() {
  case $(uname -s) in
    Darwin) echo "$HOME/Library/Caches" ;;
    MINGW* | MSYS* | CYGWIN*) echo "${LOCALAPPDATA:?}" ;;
    *) echo "${XDG_CACHE_HOME:-$HOME/.cache}" ;;
  esac
}

is_echarts() {
  [[ -f $1 ]] || return 1
  local sum
  if have sha256sum; then sum=$(sha256sum <"$1"); else sum=$(shasum -a 256 <"$1"); fi
  [[ ${sum%% *} == "$echarts_sha256" ]]
}

# Reports copy the script from the cache, so that their charts draw without a network.
install_echarts() {
  local target scratch
  target=$(cache_dir)/matchbench/echarts-$echarts.min.js
  is_echarts "$target" && return
  echo "setting up ECharts $echarts" >&2
  scratch=$(mktemp -d)
  if have npm; then
    (cd "$scratch" && npm pack --silent --fetch-retries=0 "echarts@$echarts" >/dev/null &&
      tar -xzOf "echarts-$echarts.tgz" package/dist/echarts.min.js >script) || true
  elif have curl; then
    curl -fsSL --max-time 60 -o "$scratch/script" "https://cdn.jsdelivr.net/npm/echarts@$echarts/dist/echarts.min.js" || true
  fi
  if is_echarts "$scratch/script"; then
    mkdir -p "$(dirname "$target")"
    mv "$scratch/script" "$target"
  else
    echo "warning: could not get ECharts, so the charts will need a network" >&2
  fi
  rm -rf "$scratch"
}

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

case ${1:-reproduce} in
  reproduce | run | report | test | setup | --profile* | --data* | --db* | --out* | --jobs*)
    install_echarts
    install_glpk
    ;;
esac

if [[ ${1:-} == test ]]; then
  shift
  # Each package's tests run in its own folder.
  if [[ -d ${MATCHBENCH_DATA:-} ]]; then
    MATCHBENCH_DATA=$(cd "$MATCHBENCH_DATA" && pwd)
  fi
  exec go -C "$root" test ./... "$@"
fi

# A run's identity includes the executable, so it is built to depend on the code alone.
[[ -x $root/bin/matchbench ]] || echo "building matchbench" >&2
go -C "$root" build -trimpath -buildvcs=false -o bin/matchbench .

case ${1:-} in
  setup) ;;
  "" | --profile* | --data* | --db* | --out* | --jobs*) exec "$root/bin/matchbench" reproduce "$@" ;;
  *) exec "$root/bin/matchbench" "$@" ;;
esac
