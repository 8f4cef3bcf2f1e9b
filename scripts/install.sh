# shellcheck shell=bash disable=SC2154
# Finds what a command needs, and installs what is missing with apt or Homebrew.
# The caller sets $java_tool: javac where it must build, and java where a runtime will do.

java_program() { printf '%s' "${JAVA_HOME:+$JAVA_HOME/bin/}$1"; }

java_home() {
  local program
  program=$(command -v "$(java_program "$java_tool")") || return 1
  dirname "$(dirname "$(readlink -f "$program" 2>/dev/null || echo "$program")")"
}

has_java() {
  local folder release
  folder=$(java_home) || return 1
  # The release file spares starting a JVM just to learn its version.
  release=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$folder/release" 2>/dev/null) ||
    release=$("$(java_program "$java_tool")" --version 2>/dev/null | sed -n '1s/^[a-z]* \([0-9]*\).*/\1/p')
  [ "${release:-0}" -ge 17 ]
}

# The launcher's PostgresPrograms looks in the same places.
postgres_folders() {
  if [ -n "${FIREDAMP_PG_BIN:-}" ]; then
    printf '%s\n' "$FIREDAMP_PG_BIN"
  else
    printf '%s\n' /usr/lib/postgresql/*/bin /usr/pgsql-*/bin /opt/homebrew/opt/postgresql*/bin \
      /usr/local/opt/postgresql*/bin /usr/bin
  fi
}

has_database() {
  local bin
  while read -r bin; do
    if [ -x "$bin/initdb" ] && [ -f "$("$bin/pg_config" --sharedir 2>/dev/null)/extension/postgis.control" ]; then
      return 0
    fi
  done < <(postgres_folders)
  docker info >/dev/null 2>&1
}

has() {
  case $1 in
    java) has_java ;;
    maven) command -v mvn >/dev/null ;;
    database) has_database ;;
    chromium) chromium_program >/dev/null ;;
    docker-compose) command -v docker-compose >/dev/null || docker compose version >/dev/null 2>&1 ;;
    python3-* | r-cran-*) dpkg-query -W -f '${Status}' "$1" 2>/dev/null | grep -q 'ok installed' ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

# The PostgreSQL that is installed already, or else the one of this release.
apt_postgres_version() {
  local version
  version=$(find /usr/lib/postgresql -maxdepth 3 -name initdb 2>/dev/null | cut -d/ -f5 | sort -n | tail -n 1)
  [ -n "$version" ] || version=$(apt-cache depends postgresql 2>/dev/null | sed -n 's/.*Depends: postgresql-\([0-9]*\)$/\1/p')
  printf '%s' "$version"
}

apt_packages() {
  local need version kit=jdk-headless
  [ "$java_tool" = javac ] || kit=jre-headless
  for need in "$@"; do
    case $need in
      java) if apt-cache show "openjdk-17-$kit" >/dev/null 2>&1; then echo "openjdk-17-$kit"; else echo "default-$kit"; fi ;;
      database)
        version=$(apt_postgres_version)
        if [ -n "$version" ]; then
          echo "postgresql-$version postgresql-$version-postgis-3 postgresql-$version-postgis-3-scripts"
        else
          echo postgresql postgresql-postgis
        fi
        ;;
      psql) echo postgresql-client ;;
      *) echo "$need" ;;
    esac
  done | xargs
}

install_with_apt() {
  local as_root=(env DEBIAN_FRONTEND=noninteractive) packages log
  if [ "$(id -u)" -ne 0 ]; then
    # With a terminal, sudo may ask for a password.
    if command -v sudo >/dev/null && { sudo -n true 2>/dev/null || { [ -t 0 ] && say "installing $* needs sudo" && sudo -v; }; }; then
      as_root=(sudo "${as_root[@]}")
    else
      die "ask an administrator to run: apt-get update && apt-get install -y $(apt_packages "$@")"
    fi
  fi
  log=$(mktemp)
  # One unreachable source fails the update; the packages may be there all the same.
  "${as_root[@]}" apt-get update >>"$log" 2>&1 || true
  read -r -a packages <<<"$(apt_packages "$@")"
  say "installing with apt: ${packages[*]}"
  "${as_root[@]}" apt-get -o DPkg::Lock::Timeout=300 install -y --no-install-recommends "${packages[@]}" >>"$log" 2>&1 ||
    die "apt could not install ${packages[*]}; its output is in $log"
  rm -f "$log"
}

install_with_brew() {
  local need formulae=()
  for need in "$@"; do
    case $need in
      java) formulae+=(openjdk@17) ;;
      # PostGIS is built for several versions of PostgreSQL, and installs none.
      database) formulae+=(postgis "$(brew deps --include-build postgis | grep '^postgresql' | tail -n 1)") ;;
      npm) formulae+=(node) ;;
      chromium) formulae+=(google-chrome) ;;
      python3-* | r-cran-*) die "the benchmarks take their peers from Debian's packages, and need apt" ;;
      *) formulae+=("$need") ;;
    esac
  done
  say "installing with Homebrew: ${formulae[*]}"
  brew install "${formulae[@]}" >&2
}

# Homebrew leaves its JDK off the path, and another, older JDK may be the default.
choose_java() {
  local folder
  has_java && return
  for folder in /usr/lib/jvm/java-17-openjdk-* /opt/homebrew/opt/openjdk@17 /usr/local/opt/openjdk@17; do
    if [ -x "$folder/bin/$java_tool" ]; then
      export JAVA_HOME=$folder
      return
    fi
  done
}

install_missing() {
  local need missing=()
  choose_java
  for need in "$@"; do has "$need" || missing+=("$need"); done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [[ " ${missing[*]} " == *" database "* && -n ${FIREDAMP_PG_BIN:-} ]]; then
    die "FIREDAMP_PG_BIN ($FIREDAMP_PG_BIN) holds no PostgreSQL with PostGIS"
  elif command -v apt-get >/dev/null; then
    install_with_apt "${missing[@]}"
  elif command -v brew >/dev/null; then
    install_with_brew "${missing[@]}"
  else
    die "install these, then run again: ${missing[*]} (java: 17 or later, with $java_tool; database: PostgreSQL with PostGIS 3)"
  fi
  choose_java
  for need in "${missing[@]}"; do has "$need" || die "$need is still missing after its installation"; done
}
