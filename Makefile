# Each command first installs the tools that it lacks: see scripts/setup.sh.

TOOL := scripts/tool
TRUNK_FLAGS := --release --offline --locked
PORT ?= 8080

# What plain Trunk leaves out: SIMD for the solver, and a page that loads in two parts (src/views/lazy.rs).
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS := -Ctarget-feature=+simd128
WASM := FJSP_SPLIT=1 $(TOOL) --wasm

NATIVE := --locked --workspace
WASM32 := $(NATIVE) --exclude fjsp-cli --exclude fjsp-site --target wasm32-unknown-unknown

# The files of a kind, committed or not.
files = $(wildcard $(shell git ls-files --cached --others --exclude-standard $(1)))

.PHONY: serve site package test lint lint-rust lint-scripts test-native test-browser bench format
.PHONY: site-tools test-tools
.NOTPARALLEL:

serve: site-tools
	$(WASM) trunk serve $(TRUNK_FLAGS) --no-autoreload --port $(PORT)

site: site-tools
	$(WASM) trunk build $(TRUNK_FLAGS)

package: site
	scripts/package.sh dist fjsp-lab.tar.gz

test: lint test-native test-browser

lint: lint-scripts lint-rust

lint-rust: test-tools
	cargo fmt --all --check
	cargo fmt --check --manifest-path fuzz/Cargo.toml
	cargo clippy $(NATIVE) --all-targets -- -D warnings
	$(WASM) cargo clippy $(WASM32) -- -D warnings

lint-scripts: test-tools
	$(TOOL) biome check --error-on-warnings
	$(TOOL) tsc --project scripts/types/page.json
	$(TOOL) tsc --project scripts/types/workers.json
	$(TOOL) tsc --project scripts/types/node.json
	$(TOOL) ruff check
	$(TOOL) ruff format --check
	$(TOOL) mypy --strict $(call files,'*.py')
	$(TOOL) shellcheck --external-sources $(call files,'*.sh' scripts/tool .ci/run)
	$(TOOL) check-jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml
	$(TOOL) check-jsonschema --schemafile public/schema/instance-1.json crates/fjsp-formats/tests/files/*-1.json
	$(TOOL) zizmor --offline --quiet .github/workflows

test-native: test-tools
	cargo test $(NATIVE) --no-fail-fast

# The browser tests compare the page with the command. Building it as test-native does compiles nothing twice.
test-browser: test-tools site
	cargo test $(NATIVE) --no-run --quiet
	$(TOOL) playwright test --workers 2

bench:
	bench/run.sh

format: test-tools
	cargo fmt --all
	$(TOOL) biome check --write
	$(TOOL) ruff format

site-tools:
	@scripts/setup.sh site

test-tools:
	@scripts/setup.sh test
