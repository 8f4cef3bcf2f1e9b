package org.firedamp.science.column;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.firedamp.science.column.Alignment.Placed;

/** The flux of some sources through one track, in kg/h. */
final class Pass {
    private static final double LARGEST_EDGE_SHARE = 0.06;
    private static final double LARGEST_GAP_SHARE = 0.3;

    final Placed placed;
    final Section section;
    final Crossing crossing;
    final double distanceM;

    /** Where and when the track met the middle of the plume. */
    final double centreM;

    final double timeS;

    private final Set<Site> members;
    private final ColumnSettings settings;

    Pass(Placed placed, Set<Site> members, ColumnSettings settings) {
        this.placed = placed;
        this.members = members;
        this.settings = settings;
        section = placed.section();
        crossing = new Crossing(placed.best(), members, settings);
        distanceM =
                members.stream().mapToDouble(section.axes::distanceM).average().orElseThrow();
        centreM = crossing.windows.stream()
                .mapToDouble(window -> section.acrossM[(window.first() + window.end()) / 2])
                .average()
                .orElse(0);
        timeS = section.timeAt(centreM);
    }

    /** Why the track does not measure these sources, if it does not. */
    Optional<String> fault() {
        if (members.stream().anyMatch(site -> section.axes.distanceM(site) < Axes.NEAREST_M)) {
            return Optional.of("not downwind of every source");
        }
        if (members.stream().anyMatch(site -> section.axes.distanceM(site) > settings.maxDistanceM())) {
            return Optional.of("further than maxDistanceM");
        }
        if (crossing.windows.isEmpty() || crossing.edgeShare > LARGEST_EDGE_SHARE) {
            return Optional.of("does not cross the whole plume and both its flanks");
        }
        return crossing.gapShare > LARGEST_GAP_SHARE ? Optional.of("a gap in the plume") : Optional.empty();
    }

    double kgPerHour(double area) {
        return PaperErrors.fluxKgPerHour(section.wind.wind().speedMPerS(), area);
    }

    double noiseKgPerHour() {
        return kgPerHour(section.noiseMolecCm2 * Math.sqrt(Baseline.dot(crossing.sensitivityM, crossing.sensitivityM)));
    }

    double rippleKgPerHour(Ripple ripple) {
        return kgPerHour(ripple.errorOf(section, crossing.sensitivityM));
    }

    /** A plume that reaches the track's end also lifts the flank there, so that part counts for more than a gap. */
    double extrapolationKgPerHour() {
        return kgPerHour(Math.hypot(0.5 * crossing.gapArea, 2 * crossing.edgeArea));
    }

    /** When the air that the track met left the sources. */
    double releaseS() {
        return timeS - distanceM / section.wind.wind().speedMPerS();
    }

    /** Whether any layout puts another source's methane on this track. */
    boolean isContested() {
        return placed.draws().stream()
                .anyMatch(fit -> !fit.strays().isEmpty()
                        || !members.containsAll(fit.plumes().keySet()));
    }

    /** The flux under each of the other layouts. */
    double[] drawsKgPerHour() {
        return placed.draws().stream()
                .mapToDouble(fit -> kgPerHour(new Crossing(fit, members, settings).area))
                .toArray();
    }

    double straysKgPerHour() {
        return kgPerHour(placed.best().strays().stream()
                .filter(stray -> section.picked.stream()
                        .noneMatch(stretch -> stretch.holds(stray.bell().centreM())))
                .mapToDouble(Peak::area)
                .sum());
    }

    /** The other registered sources whose plumes reach into the windows. */
    List<String> overlapping() {
        return placed.best().plumes().entrySet().stream()
                .filter(entry -> !members.contains(entry.getKey()))
                .filter(entry -> crossing.windows.stream()
                        .anyMatch(window -> entry.getValue()
                                        .bell()
                                        .shareBetween(
                                                section.acrossM[window.first()], section.acrossM[window.end() - 1])
                                > 0.05))
                .map(entry -> entry.getKey().id())
                .toList();
    }

    double widthM() {
        return crossing.windows.stream()
                .mapToDouble(window -> Arrays.stream(section.widthM, window.first(), window.end())
                        .sum())
                .sum();
    }
}
