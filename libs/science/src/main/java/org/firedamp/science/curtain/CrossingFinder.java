package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.track.Samples;
import org.firedamp.science.wind.Wind;

/** Cuts tracks into passes: stretches that keep going one way across the wind, however they climb or bend. */
final class CrossingFinder {
    private static final double STRETCH_S = 300;
    private static final double WIND_MEAN_S = 900;
    private static final double STANDING_M = 1;
    private static final double LONGEST_STOP_S = 900;
    private static final double REVERSAL_SHARE = 0.08;
    private static final double LONGEST_REVERSAL_M = 150;

    /** This share of a pass's width at each end is its turn, or a transit along the wind. */
    private static final double TURN_SHARE = 0.02;

    private final Map<Leg, Wind> winds = new LinkedHashMap<>();

    /** The passes depend on the wind's direction, so that is first taken on plain stretches of time. */
    CrossingFinder(List<Samples> tracks, Function<List<Leg>, Air> airOf) {
        List<Leg> stretches = new ArrayList<>();
        for (Samples track : tracks) {
            int first = 0;
            for (int i = 1; i <= track.size(); i++) {
                if (i == track.size() || track.timeS()[i] - track.timeS()[first] > STRETCH_S) {
                    stretches.add(new Leg(0, track.slice(first, i - 1)));
                    first = i;
                }
            }
        }
        Air air = airOf.apply(stretches);
        stretches.forEach(stretch -> air.wind(stretch).ifPresent(wind -> winds.put(stretch, wind.mean())));
        if (winds.isEmpty()) {
            throw CurtainFinder.noWind();
        }
    }

    List<Samples> find(Samples track, Runnable heartbeat) {
        Samples moving = withoutStops(track);
        if (moving.size() < Leg.FEWEST_SAMPLES) {
            return List.of();
        }
        // Summed step by step, so that a wind that turns over the hours keeps its meaning.
        double[] leftM = new double[moving.size()];
        double framedS = moving.timeS()[0];
        Frame frame = frameAt(framedS);
        for (int i = 1; i < leftM.length; i++) {
            if (moving.timeS()[i] - framedS > STRETCH_S) {
                heartbeat.run();
                framedS = moving.timeS()[i];
                frame = frameAt(framedS);
            }
            leftM[i] = leftM[i - 1]
                    + frame.leftM(
                            moving.eastM()[i] - moving.eastM()[i - 1], moving.northM()[i] - moving.northM()[i - 1]);
        }
        double widthM = StatUtils.percentile(leftM, 90) - StatUtils.percentile(leftM, 10);
        double reversalM = Math.max(5, Math.min(LONGEST_REVERSAL_M, REVERSAL_SHARE * widthM));
        return runs(moving, leftM, reversalM, LONGEST_STOP_S).stream()
                .map(this::withoutTurns)
                .filter(pass -> pass.size() >= Leg.FEWEST_SAMPLES)
                .toList();
    }

    /** The stretches between reversals of the offset across the wind, cut again at long stops. */
    static List<Samples> runs(Samples track, double[] leftM, double reversalM, double longestStopS) {
        List<Samples> passes = new ArrayList<>();
        int[] turns = TimeSeries.turningPoints(leftM, reversalM);
        for (int run = 1; run < turns.length; run++) {
            int first = turns[run - 1];
            for (int i = first; i <= turns[run]; i++) {
                if (i == turns[run] || track.timeS()[i + 1] - track.timeS()[i] > longestStopS) {
                    if (i - first + 1 >= Leg.FEWEST_SAMPLES) {
                        passes.add(track.slice(first, i));
                    }
                    first = i + 1;
                }
            }
        }
        return passes;
    }

    private Frame frameAt(double timeS) {
        ToDoubleFunction<Leg> awayS = stretch -> Math.abs(stretch.startS() - timeS);
        double reachS =
                WIND_MEAN_S + winds.keySet().stream().mapToDouble(awayS).min().orElseThrow();
        return Frame.of(Wind.mean(winds.entrySet().stream()
                .filter(wind -> awayS.applyAsDouble(wind.getKey()) <= reachS)
                .map(Map.Entry::getValue)
                .toList()));
    }

    /** A slow platform keeps all its samples, as long as it gets somewhere within a few seconds. */
    private static Samples withoutStops(Samples track) {
        int reach = (int) Math.ceil(2 / track.stepS());
        return track.where(i -> {
            int before = Math.max(0, i - reach);
            int after = Math.min(track.size() - 1, i + reach);
            return Math.hypot(track.distanceM(before, after), track.heightM()[after] - track.heightM()[before])
                    >= STANDING_M;
        });
    }

    private Samples withoutTurns(Samples pass) {
        double[] leftM = frameAt(pass.timeS()[0]).leftM(pass);
        int first = 0;
        int last = leftM.length - 1;
        double turnM = TURN_SHARE * Math.abs(leftM[last] - leftM[0]);
        while (first < last && Math.abs(leftM[first + 1] - leftM[0]) < turnM) {
            first++;
        }
        while (last > first && Math.abs(leftM[last - 1] - leftM[leftM.length - 1]) < turnM) {
            last--;
        }
        return pass.slice(first, last);
    }
}
