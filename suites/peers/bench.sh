#!/usr/bin/env bash
# Installs the peers from Debian, builds their drivers, runs the comparison and writes results/peers/index.html.
# Arguments go to "matchbench run". The default profile is full. SUITES=assignment chooses suites by a pattern.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

packages=(g++ libigraph-dev libsuitesparse-dev liblemon-dev python3-scipy)
if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  [[ $EUID == 0 ]] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi

# LEMON is made of headers, so these flags are its own. The others are as Debian builds them.
build() { g++ -std=c++17 -O3 -march=native -DNDEBUG -o "bin/peer-$1" "suites/peers/drivers/$1.cc" "${@:2}"; }
mkdir -p bin
build igraph -I/usr/include/igraph -ligraph
build btf -I/usr/include/suitesparse -lbtf
build lemon -llemon
build lemon_weighted -llemon

suites=(suites/peers/${SUITES:-*}.yaml)
exec ./run.sh run "${suites[@]}" --profile full --db results/peers.db --out results/peers "$@"
