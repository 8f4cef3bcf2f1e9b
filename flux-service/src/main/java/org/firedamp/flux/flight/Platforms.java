package org.firedamp.flux.flight;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.firedamp.formats.observations.Column;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.geodesy.Position;

/** Works out which files come from one aircraft or car. Where that cannot be told, the job fails. */
final class Platforms {
    /** Two receivers on one platform, their clocks a second or two apart. */
    static final double SAME_PLATFORM_M = 100;

    private static final Duration LONGEST_BREAK = Duration.ofMinutes(1);
    private static final double FASTEST_M_PER_S = 150;

    /** One analyser's record, and the other instruments that travelled with it. */
    record Platform(Recording gas, List<Recording> companions) {}

    private Platforms() {}

    static List<Platform> among(List<Recording> recordings) {
        List<Recording> analysers =
                chain(recordings.stream().filter(Platforms::isGas).toList());
        if (analysers.isEmpty()) {
            throw new MethodFailure(
                    "No dataset holds methane (ch4_ppm) at these times. Add the analyser's file, as kind in-situ.");
        }
        requireOneAnalyserEach(analysers);
        List<Platform> platforms = analysers.stream()
                .map(gas -> new Platform(gas, new ArrayList<>()))
                .toList();
        for (Recording companion :
                chain(recordings.stream().filter(recording -> !isGas(recording)).toList())) {
            carriersOf(companion, platforms)
                    .forEach(platform -> platform.companions().add(companion));
        }
        return platforms;
    }

    private static boolean isGas(Recording recording) {
        return recording.rows().has(Column.CH4_PPM);
    }

    /** Instruments start a new file every hour or so, in the middle of a leg if need be. */
    private static List<Recording> chain(List<Recording> files) {
        List<Recording> chains = new ArrayList<>();
        for (Recording file :
                files.stream().sorted(Comparator.comparing(Recording::start)).toList()) {
            OptionalInt earlier = IntStream.range(0, chains.size())
                    .filter(i -> continues(chains.get(i), file))
                    .findFirst();
            if (earlier.isPresent()) {
                chains.set(earlier.getAsInt(), chains.get(earlier.getAsInt()).followedBy(file));
            } else {
                chains.add(file);
            }
        }
        return chains;
    }

    private static boolean continues(Recording earlier, Recording later) {
        if (!earlier.rows().columns().equals(later.rows().columns())) {
            return false;
        }
        Duration pause = Duration.between(earlier.end(), later.start());
        if (earlier.overlaps(later) || pause.compareTo(LONGEST_BREAK) > 0) {
            return earlier.isRepeatedBy(later);
        }
        Optional<Position> left = earlier.positionAt(earlier.rows().size() - 1);
        Optional<Position> resumed = later.positionAt(0);
        return left.isEmpty()
                || resumed.isEmpty()
                || left.get().distanceM(resumed.get())
                        <= SAME_PLATFORM_M + FASTEST_M_PER_S * pause.abs().toSeconds();
    }

    private static void requireOneAnalyserEach(List<Recording> analysers) {
        for (int i = 0; i < analysers.size(); i++) {
            Recording one = analysers.get(i);
            for (Recording other : analysers.subList(i + 1, analysers.size())) {
                if (one.overlaps(other)
                        && ((!one.hasPositions() && !other.hasPositions()) || travelTogether(one, other))) {
                    throw new MethodFailure("The datasets " + one.label() + " and " + other.label()
                            + " both hold methane for the same time, and nothing shows that they come from different platforms."
                            + " One pass would count twice. Run a job for each.");
                }
            }
        }
    }

    private static boolean travelTogether(Recording one, Recording other) {
        return one.separationM(other).orElse(Double.POSITIVE_INFINITY) <= SAME_PLATFORM_M;
    }

    private static List<Platform> carriersOf(Recording companion, List<Platform> platforms) {
        List<Platform> atTheTime = platforms.stream()
                .filter(platform -> platform.gas().overlaps(companion))
                .toList();
        List<Platform> unplaced = atTheTime.stream()
                .filter(platform -> !platform.gas().hasPositions())
                .toList();
        if (companion.hasPositions()) {
            List<Platform> alongside = atTheTime.stream()
                    .filter(platform -> travelTogether(platform.gas(), companion))
                    .toList();
            return alongside.isEmpty() ? unplaced : alongside;
        }
        boolean twoAtOnce = atTheTime.stream()
                .anyMatch(one -> atTheTime.stream()
                        .anyMatch(other -> !one.equals(other) && one.gas().overlaps(other.gas())));
        if (twoAtOnce) {
            throw new MethodFailure(
                    "The dataset " + companion.label() + " has no positions, and two platforms were measuring then."
                            + " Add positions to its file, or leave one platform out.");
        }
        return atTheTime;
    }
}
