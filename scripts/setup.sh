#!/usr/bin/env bash
# Installs what is missing: scripts/setup.sh site|test
# A step marks itself done only at its end, so the script is safe to interrupt and to run again.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
# shellcheck source=scripts/setup/system.sh
source "$ROOT/scripts/setup/system.sh"
# shellcheck source=scripts/setup/rust.sh
source "$ROOT/scripts/setup/rust.sh"
# shellcheck source=scripts/setup/packages.sh
source "$ROOT/scripts/setup/packages.sh"

command -v cargo >/dev/null || fail "Rust is missing. Install it from https://rustup.rs and run this again."
mkdir -p "$CACHE"
cd "$CACHE"

ensure_wasm_target
ensure_cargo_tool trunk "$TRUNK_VERSION" trunk --locked --no-default-features
# wasm-bindgen runs on every build, so a little optimisation pays for itself.
CARGO_PROFILE_DEV_OPT_LEVEL=1 ensure_cargo_tool wasm-bindgen "$BINDGEN_VERSION" wasm-bindgen-cli
ensure_node_packages
cargo fetch --quiet --locked --manifest-path "$ROOT/Cargo.toml"

if [[ ${1-} == test ]]; then
  ensure_python_packages "$PYTHON_TOOLS" "$ROOT/scripts/requirements.txt"
  ensure_browsers
fi
