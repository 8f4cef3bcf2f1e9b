# shellcheck shell=bash disable=SC2154
# The commands that only a checkout has. The caller sets $root and $home.

# shellcheck source=scripts/build.sh
source "$root/scripts/build.sh"
# shellcheck source=scripts/node.sh
source "$root/scripts/node.sh"
# shellcheck source=scripts/release.sh
source "$root/scripts/release.sh"

run_checks() {
  install_missing java maven database curl jq shellcheck black flake8 npm chromium docker-compose
  cd "$root" || exit
  shellcheck -x firedamp scripts/*.sh .ci/run
  local python_folders=(benchmarks/peers ./*/src/test libs/*/src/test)
  black --quiet --check --diff "${python_folders[@]}"
  flake8 --max-line-length 88 "${python_folders[@]}"
  use_node_tools
  prettier --log-level warn --check '**/*.{js,ts,css,html}'
  eslint --max-warnings 0
  tsc
  CHROMIUM=$(chromium_program)
  export CHROMIUM
  exec mvn -B -ntp -T 2 -Pchecks clean verify "$@"
}

# Builds all jars and the tests, and runs a program that lives among the launcher's tests.
run_test_program() {
  local program=$1
  shift
  (
    lock_build
    maven -DskipTests --projects launcher --also-make clean package dependency:build-classpath \
      -Dmdep.outputFile=target/test-classpath
  )
  cd "$root/launcher" || exit
  exec "$(java_program java)" -cp "target/test-classes:target/classes:$(cat target/test-classpath)" \
    "org.firedamp.launcher.$program" "$@"
}

# Ends the script if the command is one of these.
run_if_for_developers() {
  local command=${1:-}
  shift || true
  case $command in
    test) run_checks "$@" ;;
    bench)
      install_missing java database curl psql python3-pandas python3-scipy r-cran-gstat
      build_if_changed
      exec "$(java_program java)" -cp "$app/*" org.firedamp.benchmarks.Benchmarks "$app" "$root/benchmarks/peers" "$@"
      ;;
    release)
      [ $# -eq 0 ] || die "release takes no arguments; it writes target/firedamp-VERSION.tar.gz"
      install_missing java maven
      make_release
      exit
      ;;
    rehearse)
      case ${1:-} in
        compose) install_missing java maven database docker-compose ;;
        helm) install_missing java maven database ;;
        *) die "usage: ./firedamp rehearse compose|helm [PORT]" ;;
      esac
      run_test_program Rehearsal "$@"
      ;;
    fixture)
      [ $# -eq 0 ] || die "fixture takes no arguments; it writes this version's folder in launcher/src/test/releases"
      install_missing java maven database
      run_test_program ReleaseFixture
      ;;
  esac
}
