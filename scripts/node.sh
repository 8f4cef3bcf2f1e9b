# shellcheck shell=bash disable=SC2154
# Provides the tools that check the dashboard. The caller sets $root.

node_is_recent() {
  node -e 'const [major, minor] = process.versions.node.split(".").map(Number);
    process.exit(major >= 24 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19) ? 0 : 1)'
}

# Installs the packages of the lock file, and puts them on the path with a Node that can run them.
use_node_tools() {
  local own_node=$root/.firedamp/node installed=$root/node_modules/.firedamp-lock
  if ! cmp -s "$root/package-lock.json" "$installed"; then
    say "installing the dashboard's linters and test runner with npm"
    npm ci --prefix "$root" --loglevel error >&2
    cp "$root/package-lock.json" "$installed"
  fi
  if ! node_is_recent; then
    # Debian 12 has Node 18. The npm package "node" brings a newer one, for this checkout alone.
    if [ ! -x "$own_node/node_modules/.bin/node" ]; then
      say "installing Node 22 in $own_node"
      mkdir -p "$own_node"
      npm install --prefix "$own_node" --ignore-scripts=false --loglevel error node@22 >&2
    fi
    PATH=$own_node/node_modules/.bin:$PATH
  fi
  export PATH=$root/node_modules/.bin:$PATH
}

# Prints where Chromium is, or else Chrome.
chromium_program() {
  local program
  for program in ${CHROMIUM:+"$CHROMIUM"} chromium chromium-browser google-chrome \
    /Applications/Chromium.app/Contents/MacOS/Chromium "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    command -v "$program" && return
  done
  return 1
}
