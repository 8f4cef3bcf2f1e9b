# shellcheck shell=bash disable=SC2154
# Class data sharing for demo and serve. The caller sets $app, $home and $java_options.

# Adds the options that use the archive or, where there is none yet, have the launcher make it (see ClassArchive).
share_classes() {
  local folder=$home/classes key
  [ "${FIREDAMP_CLASS_ARCHIVE:-on}" != off ] || return 0
  # A JVM takes only the archive that it made itself, of the same jars in the same place.
  # shellcheck disable=SC2012
  key=$(LC_ALL=C TZ=UTC ls -lLn "$(java_home)/lib/modules" "$app/firedamp-launcher.jar" "$app/lib" 2>/dev/null | cksum | cut -d' ' -f1) || return 0
  if [ -f "$folder/$key.jsa" ]; then
    java_options=(-XX:SharedArchiveFile="$folder/$key.jsa" -Xlog:cds=off ${java_options[@]+"${java_options[@]}"})
  elif mkdir -p "$folder" 2>/dev/null && [ -w "$folder" ]; then
    find "$folder" -type f \( ! -name "$key.*" -o -mmin +60 \) -delete
    java_options+=(-XX:DumpLoadedClassList="$folder/$key.$$" -Dfiredamp.class-list="$folder/$key.$$"
      -Dfiredamp.class-archive="$folder/$key.jsa")
  fi
}
