package org.firedamp.science.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.transport.Sensitivities;
import org.firedamp.science.transport.Sensitivities.Cause;

/** One station's day, with its sensitivities in each member: the best guess, then each cause lowered and raised. */
final class Footprint {
    /** A background is bridged over a passing cloud, and no more. */
    static final double LONGEST_GAP_S = 2400;

    /** A wind that turns by ten degrees an hour takes this long for the ensemble's five. */
    private static final double STAND_IN_SHIFT_S = 1800;

    private final Station station;
    private final TimeSeries xch4Ppb;
    private final double[][][] byTime;

    Footprint(Station station, Sensitivities all, int receptor) {
        this.station = station;
        xch4Ppb = station.series();
        double[][] best = all.ppbPerKgPerHour()[receptor];
        List<double[][]> members = new ArrayList<>();
        members.add(best);
        if (all.ensemble().isEmpty()) {
            members.add(shifted(best, -STAND_IN_SHIFT_S));
            members.add(shifted(best, STAND_IN_SHIFT_S));
        }
        for (Sensitivities.Perturbation pair : all.ensemble()) {
            members.add(pair.lowered()[receptor]);
            members.add(pair.raised()[receptor]);
        }
        byTime = IntStream.range(0, best.length)
                .mapToObj(time -> members.stream().map(member -> member[time]).toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    /** The cause of each pair of members. */
    static List<Cause> causes(Sensitivities all) {
        return all.ensemble().isEmpty()
                ? List.of(Cause.WIND_DIRECTION)
                : all.ensemble().stream().map(Sensitivities.Perturbation::cause).toList();
    }

    Station station() {
        return station;
    }

    /** NaN in a gap. */
    double xch4Ppb(double timeS) {
        return xch4Ppb.at(new double[] {timeS}, LONGEST_GAP_S)[0];
    }

    /** The value at the first or last mean for a time beyond them. */
    double nearestXch4Ppb(double timeS) {
        double[] times = xch4Ppb.timeS();
        double withinS = Math.max(times[0], Math.min(times[times.length - 1], timeS));
        return xch4Ppb.at(new double[] {withinS}, Double.POSITIVE_INFINITY)[0];
    }

    /** By member and source; nothing at a time that the transport does not cover. */
    Optional<double[][]> at(double timeS) {
        double[] times = xch4Ppb.timeS();
        int found = Arrays.binarySearch(times, timeS);
        int after = found >= 0 ? found : -found - 1;
        int before = found >= 0 ? found : after - 1;
        if (before < 0 || after == times.length) {
            return Optional.empty();
        }
        double share = before == after ? 0 : (timeS - times[before]) / (times[after] - times[before]);
        double[][] members = new double[byTime[before].length][];
        Arrays.setAll(members, member -> Vectors.mix(1 - share, byTime[before][member], share, byTime[after][member]));
        return Arrays.stream(members).allMatch(Footprint::isCovered) ? Optional.of(members) : Optional.empty();
    }

    boolean isEverCovered() {
        return Arrays.stream(byTime).anyMatch(members -> isCovered(members[0]));
    }

    /** The most that these rates add at any time in any member. */
    double peakPpb(double[] kgPerHour) {
        return Arrays.stream(byTime)
                .mapToDouble(members -> mostPpb(members, kgPerHour))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    static double mostPpb(double[][] members, double[] kgPerHour) {
        return Arrays.stream(members)
                .mapToDouble(member -> Vectors.dot(member, kgPerHour))
                .max()
                .orElseThrow();
    }

    private double[][] shifted(double[][] best, double shiftS) {
        double[] times = xch4Ppb.timeS();
        double[][] shifted = new double[best.length][];
        for (int time = 0; time < best.length; time++) {
            int nearest = time;
            for (int other = 0; other < best.length; other++) {
                double wantedS = times[time] + shiftS;
                if (Math.abs(times[other] - wantedS) < Math.abs(times[nearest] - wantedS) && isCovered(best[other])) {
                    nearest = other;
                }
            }
            shifted[time] = best[nearest];
        }
        return shifted;
    }

    private static boolean isCovered(double[] sensitivities) {
        return Double.isFinite(Arrays.stream(sensitivities).sum());
    }
}
