name: Test and deploy

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions: {}

# A deploy that has begun is finished; of those that wait, only the newest runs.
concurrency:
  group: pages-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

env:
  DEPLOY: ${{ github.ref == 'refs/heads/main' }}

jobs:
  build:
    name: Test and build
    runs-on: ubuntu-latest
    timeout-minutes: 75
    permissions:
      contents: read
      pages: read # to learn the site's address
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false

      # Fails at once, and says why, if Pages is not switched on.
      - id: pages
        if: env.DEPLOY == 'true'
        uses: actions/configure-pages@v6

      # A fixed version, so that a newer clippy cannot stop a fork from deploying.
      - name: Install Rust
        run: |
          rustup toolchain install 1.95 --profile minimal --component clippy,rustfmt --target wasm32-unknown-unknown
          rustup default 1.95

      - uses: actions/cache@v5
        with:
          path: |
            ~/.cache/fjsp-lab
            ~/.cargo/registry
            target
          key: ${{ runner.os }}-${{ hashFiles('Cargo.lock', 'package-lock.json', 'scripts/**', '.github/**') }}

      - name: Build the site, with the instance library
        run: make site && test -f dist/library/LICENSE
        env:
          FJSP_BASE_URL: ${{ steps.pages.outputs.base_url }}

      - name: Test it
        run: |
          cp -R dist/library "$RUNNER_TEMP/instances"
          FJSP_INSTANCES="$RUNNER_TEMP/instances" make --assume-old=site test

      - if: env.DEPLOY == 'true'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    name: Deploy to GitHub Pages
    if: github.ref == 'refs/heads/main'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write # to publish
      id-token: write # to prove which workflow publishes
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
