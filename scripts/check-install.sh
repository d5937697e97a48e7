#!/usr/bin/env bash
# Installs fjsp outside the checkout, from the last commit, in the two ways that users do, and tries
# each. Arguments go to `cargo install`: --debug is several times quicker.
set -euo pipefail

root="$(cd "$(dirname "$0")/.." && pwd)"
work="$(mktemp -d)"
trap 'rm -rf "$work"' EXIT
cd "$work"
# Both installs share the build of their dependencies.
export CARGO_TARGET_DIR="$work/target"
unset FJSP_INSTANCES

expect() {
  if [[ $2 != "$1" ]]; then
    echo "error: expected \"$1\", found \"$2\"" >&2
    exit 1
  fi
}

try() {
  local fjsp="$work/$1/bin/fjsp"
  printf '2 2\n2 2 1 3 2 5 1 2 2\n2 1 2 2 2 1 4 2 1\n' >shop.fjs
  expect "valid: makespan 5" "$("$fjsp" solve shop.fjs --json | "$fjsp" check shop.fjs -)"
  expect "valid: makespan 12" "$("$fjsp" solve table1 --seed 1 --iterations 2000 --json | "$fjsp" check table1 -)"
  echo "The fjsp from $1 solves a file and a built-in example."
}

git clone --quiet "$root" checkout
cargo install --quiet --locked --git "file://$work/checkout" --root git "$@" fjsp-cli
try git

# The command and those of our crates that it needs.
crates="$(cargo tree --manifest-path checkout/Cargo.toml --package fjsp-cli --edges normal --prefix none |
  awk '/^fjsp-/ { print $1 }' | sort -u)"
selection=() patches=()
for crate in $crates; do
  selection+=(--package "$crate")
  # The unpacked packages stand in for the registry, which does not have them.
  [[ $crate == fjsp-cli ]] || patches+=(--config "patch.crates-io.$crate.path='$work/unpacked/$crate'")
done
cargo package --quiet --no-verify --manifest-path checkout/Cargo.toml "${selection[@]}"
rm -rf checkout
for crate in $crates; do
  mkdir -p "unpacked/$crate"
  tar -xzf "target/package/$crate"-[0-9]*.crate -C "unpacked/$crate" --strip-components 1
done
cargo install --quiet --path unpacked/fjsp-cli --root packages "${patches[@]}" "$@"
try packages
