package org.firedamp.science.curtain;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.track.Saturation;

/** Refuses readings that stop at the top of an analyser's range, since nothing bounds the methane above it. */
final class Ceiling {
    private static final int FEWEST_READINGS = 4;

    private static final String REMEDY =
            " The analyser was over its range, so any rate would be too low. Upload the full readings, or use"
                    + " excludeLegs to leave out every leg at those distances and keep the ones further downwind.";

    private Ceiling() {}

    static void require(Collection<Curtain> curtains) {
        curtains.stream()
                .flatMap(curtain -> curtain.all().stream())
                .collect(Collectors.groupingBy(
                        transect -> transect.leg.samples().track(), TreeMap::new, Collectors.toList()))
                .forEach((track, legs) -> {
                    requireUnclipped(
                            track, legs.stream().map(transect -> transect.leg).toList());
                    requireUnblanked(track, legs);
                });
    }

    /** Gaps by chance begin at any level. Those of blanked readings all begin just under the highest reading left. */
    private static void requireUnblanked(String track, List<Transect> legs) {
        double[] edgesPpm = legs.stream()
                .flatMapToDouble(leg -> leg.afterGapsInPlume()
                        .mapToDouble(i -> Math.max(leg.enhancement.excessPpm(i - 1), leg.enhancement.excessPpm(i))))
                .toArray();
        double topPpm = legs.stream()
                .flatMapToDouble(leg -> IntStream.range(0, leg.leftM.length).mapToDouble(leg.enhancement::excessPpm))
                .max()
                .orElseThrow();
        if (edgesPpm.length >= FEWEST_READINGS && StatUtils.percentile(edgesPpm, 25) > 0.6 * topPpm) {
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "The methane of track %s stops at a ceiling: on legs %s the readings are missing wherever they near %.2f ppm above the background."
                            + REMEDY,
                    track,
                    legs.stream()
                            .filter(leg -> leg.afterGapsInPlume().findAny().isPresent())
                            .map(leg -> leg.leg.id())
                            .sorted()
                            .toList(),
                    topPpm));
        }
    }

    private static void requireUnclipped(String track, List<Leg> legs) {
        double[] ppm = legs.stream()
                .flatMapToDouble(leg -> Arrays.stream(leg.samples().ch4Ppm()))
                .toArray();
        Saturation saturation = Saturation.in(ppm).orElse(null);
        if (saturation != null) {
            double topPpm = saturation.ceiling();
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "The methane of track %s stops at a ceiling: %d readings on legs %s are exactly %.3f ppm and none is higher."
                            + REMEDY,
                    track,
                    saturation.readings(),
                    legs.stream()
                            .filter(leg -> Arrays.stream(leg.samples().ch4Ppm()).anyMatch(value -> value == topPpm))
                            .map(Leg::id)
                            .sorted()
                            .toList(),
                    topPpm));
        }
    }
}
