# shellcheck shell=bash
# Messages, and packages of the operating system.

say() { echo "setup: $*" >&2; }

fail() {
  say "$*"
  exit 1
}

as_root() {
  if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  command -v apt-get >/dev/null || fail "please install $* and run this again."
  say "installing $* with apt"
  as_root dpkg --configure -a # Finishes an interrupted installation.
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" >/dev/null
}

has_any() {
  local name
  for name in "$@"; do
    command -v "$name" >/dev/null && return
  done
  return 1
}

ensure_browsers() {
  [[ -n ${FJSP_CHROMIUM-} ]] || has_any chromium chromium-browser google-chrome || apt_install chromium fonts-liberation
  [[ -n ${FJSP_FIREFOX-} ]] || has_any firefox-esr firefox || apt_install firefox-esr
}
