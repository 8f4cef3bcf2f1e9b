# shellcheck shell=bash disable=SC2154
# Makes the archive that runs without build tools. The caller sets $root.

# pack_release JARS THIRD_PARTY_LIST ARCHIVE.tar.gz, where JARS holds firedamp-launcher.jar and lib.
pack_release() (
  local name draft
  name=$(basename "$3" .tar.gz)
  draft=$(mktemp -d)
  trap 'rm -rf "$draft"' EXIT
  mkdir -p "$draft/$name/app" "$draft/$name/scripts" "$(dirname "$3")"
  cp -R "$1/firedamp-launcher.jar" "$1/lib" "$draft/$name/app"
  cp "$2" "$draft/$name/THIRD-PARTY.txt"
  cp -R "$root"/{firedamp,LICENSE,NOTICE,README.md,docs,helm} "$draft/$name"
  cp "$root"/scripts/{install,classes,secrets}.sh "$draft/$name/scripts"
  chmod -R u+rwX,go+rX,go-w "$draft/$name"
  tar -C "$draft" --numeric-owner --owner=0 --group=0 -czf "$3" "$name"
  cd "$(dirname "$3")" || exit
  if command -v sha256sum >/dev/null; then sha256sum "$name.tar.gz"; else shasum -a 256 "$name.tar.gz"; fi >"$name.tar.gz.sha256"
)

make_release() (
  local version archive
  lock_build
  maven -Dmaven.test.skip -Dspring-boot.repackage.skip --projects launcher --also-make clean package license:add-third-party
  version=$(sed -n 's/^version=//p' "$root/launcher/target/maven-archiver/pom.properties")
  archive=$root/target/firedamp-$version.tar.gz
  pack_release "$root/launcher/target" "$root/launcher/target/generated-sources/license/THIRD-PARTY.txt" "$archive"
  echo "$archive"
)
