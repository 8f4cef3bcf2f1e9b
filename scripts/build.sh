# shellcheck shell=bash disable=SC2154
# Builds the launcher, once per state of the source. The caller sets $root and $home.

source_checksum() (
  cd "$root" || exit
  find . \( -name target -o -name node_modules -o -name '.?*' \) -prune -o -type f \( -name pom.xml -o -path '*/src/main/*' \) -exec cksum {} + |
    LC_ALL=C sort | cksum | cut -d' ' -f1
)

# Where there is flock, a second command waits until this subshell has ended. Goes to the checkout.
lock_build() {
  if ! mkdir -p "$home" 2>/dev/null || [ ! -w "$home" ]; then
    die "cannot write to $home; run as the owner of this checkout"
  fi
  exec 9>"$home/build.lock"
  if command -v flock >/dev/null; then flock 9; fi
  cd "$root" || exit
}

maven() {
  say "building; the first time, Maven also fetches the libraries"
  mvn -B -ntp "$@" >"$home/build.log" 2>&1 9>&- || die "the build failed; its output is in $home/build.log"
}

# Sets $app to the folder of the jars. They are a copy, so that a later build cannot change a running platform.
build_if_changed() {
  app=$home/app-$(source_checksum)
  [ ! -d "$app" ] || return 0
  install_missing maven
  (
    lock_build
    [ ! -d "$app" ] || exit 0
    maven -Dmaven.test.skip -Dspring-boot.repackage.skip clean package
    rm -rf "$home"/app-* "$home/draft"
    mkdir "$home/draft"
    cp -R launcher/target/firedamp-launcher.jar launcher/target/lib benchmarks/target/firedamp-benchmarks.jar "$home/draft"
    mv "$home/draft" "$app"
  )
}
