# shellcheck shell=bash disable=SC2154
# Builds the launcher, once per state of the source. The caller sets $root.

source_checksum() (
  cd "$root" || exit
  find . \( -name target -o -name node_modules -o -name '.?*' \) -prune -o -type f \( -name pom.xml -o -path '*/src/main/*' \) -exec cksum {} + |
    LC_ALL=C sort | cksum | cut -d' ' -f1
)

# Sets $app to the folder of the jars. They are a copy, so that a later build cannot change a running platform.
build_if_changed() {
  local home=$root/.firedamp
  app=$home/app-$(source_checksum)
  [ ! -d "$app" ] || return 0
  install_missing maven
  if ! mkdir -p "$home" 2>/dev/null || [ ! -w "$home" ]; then
    die "cannot write to $home; run as the owner of this checkout"
  fi
  (
    # Where there is flock, a second command waits for the first one's build.
    exec 9>"$home/build.lock"
    if command -v flock >/dev/null; then flock 9; fi
    [ ! -d "$app" ] || exit 0
    say "building; the first time, Maven also fetches the libraries"
    cd "$root" || exit
    mvn -B -ntp -Dmaven.test.skip -Dspring-boot.repackage.skip clean package >"$home/build.log" 2>&1 9>&- ||
      die "the build failed; its output is in $home/build.log"
    rm -rf "$home"/app-* "$home/draft"
    mkdir "$home/draft"
    cp -R launcher/target/firedamp-launcher.jar launcher/target/lib benchmarks/target/firedamp-benchmarks.jar "$home/draft"
    mv "$home/draft" "$app"
  )
}
