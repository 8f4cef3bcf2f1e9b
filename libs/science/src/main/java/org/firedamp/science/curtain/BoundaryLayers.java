package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.track.BoundaryLayerProfile;
import org.firedamp.science.track.Samples;
import org.firedamp.science.wind.WindSeries;
import org.jspecify.annotations.Nullable;

/** The top of the boundary layer over time: from a track's column, a flown profile, a wind dataset or the parameter. */
final class BoundaryLayers {
    static final String PARAMETER = "parameter";
    static final String FLOWN_PROFILE = "flown-profile";
    private static final double COLUMN_VALID_S = 3600;
    private static final double PROFILE_VALID_S = 4 * 3600;
    private static final double POISSON_EXPONENT = 0.2857;
    private static final double DRY_LAPSE_K_PER_M = 0.00976;

    record Top(double heightM, String origin) {
        double relativeError() {
            return origin.equals(PARAMETER) ? 0.2 : 0.1;
        }
    }

    private final List<Samples> tracks;
    private final List<WindSeries> winds;
    private final @Nullable Double standInM;
    private final List<BoundaryLayerProfile> profiles = new ArrayList<>();

    BoundaryLayers(List<Samples> tracks, List<WindSeries> winds, @Nullable Double standInM) {
        this.tracks = tracks;
        this.winds = winds;
        this.standInM = standInM;
        for (Samples track : tracks) {
            if (!track.ground()) {
                profiles.addAll(
                        BoundaryLayerProfile.find(track.timeS(), track.heightM(), potentialTemperatureK(track)));
            }
        }
        profiles.sort(Comparator.comparingDouble(BoundaryLayerProfile::timeS));
    }

    private static double[] potentialTemperatureK(Samples track) {
        boolean hasPressure = Double.isFinite(Samples.mean(track.pressureHpa()));
        return IntStream.range(0, track.size())
                .mapToDouble(i -> hasPressure
                        ? track.temperatureK()[i] * Math.pow(1000 / track.pressureHpa()[i], POISSON_EXPONENT)
                        : track.temperatureK()[i] + DRY_LAPSE_K_PER_M * track.heightM()[i])
                .toArray();
    }

    Optional<Top> at(double startS, double endS) {
        return median(
                        tracks.stream()
                                .flatMapToDouble(track -> near(track.timeS(), track.boundaryLayerM(), startS, endS)),
                        "track")
                .or(() -> flown((startS + endS) / 2))
                .or(() -> median(
                        winds.stream().flatMapToDouble(wind -> near(wind.timeS(), wind.boundaryLayerM(), startS, endS)),
                        "wind-dataset"))
                .or(() -> Optional.ofNullable(standInM).map(heightM -> new Top(heightM, PARAMETER)));
    }

    private static DoubleStream near(double[] timeS, double[] topM, double startS, double endS) {
        return IntStream.range(0, timeS.length)
                .filter(i -> topM[i] > 0 && timeS[i] >= startS - COLUMN_VALID_S && timeS[i] <= endS + COLUMN_VALID_S)
                .mapToDouble(i -> topM[i]);
    }

    private static Optional<Top> median(DoubleStream heightsM, String origin) {
        double[] all = heightsM.toArray();
        return all.length == 0 ? Optional.empty() : Optional.of(new Top(StatUtils.percentile(all, 50), origin));
    }

    /** Weights of one over the time away interpolate linearly between a profile before and one after. */
    private Optional<Top> flown(double timeS) {
        double sum = 0;
        double weights = 0;
        for (BoundaryLayerProfile profile : profiles) {
            double awayS = Math.abs(profile.timeS() - timeS);
            if (awayS <= PROFILE_VALID_S) {
                sum += profile.topM() / (awayS + 1);
                weights += 1 / (awayS + 1);
            }
        }
        return weights == 0 ? Optional.empty() : Optional.of(new Top(sum / weights, FLOWN_PROFILE));
    }

    List<BoundaryLayerProfile> profiles() {
        return profiles;
    }
}
