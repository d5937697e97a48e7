#!/usr/bin/env bash
# Packs a built site as one folder, fjsp-lab/: scripts/package.sh SITE ARCHIVE
set -euo pipefail

site=$1 archive=$2
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT

cp -RL "$site" "$scratch/fjsp-lab"
# The web server is seldom the user who built the site.
chmod -R a+rX "$scratch/fjsp-lab"
# COPYFILE_DISABLE keeps macOS from adding a hidden file beside each real one.
COPYFILE_DISABLE=1 tar -czf "$scratch/archive" -C "$scratch" fjsp-lab
mv "$scratch/archive" "$archive"
echo "$archive: unpack it under any path of a static web server"
