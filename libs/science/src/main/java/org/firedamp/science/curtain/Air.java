package org.firedamp.science.curtain;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.Samples;
import org.firedamp.science.units.Gas;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindField;
import org.firedamp.science.wind.WindSeries;
import org.jspecify.annotations.Nullable;

/** The wind and the density of the air on each leg: measured where possible, from a stand-in where not. */
final class Air {
    private static final double LAPSE_K_PER_M = 0.0065;
    private static final double SCALE_HEIGHT_M = 8400;
    private static final double STANDARD_TEMPERATURE_K = 288.15;
    private static final double CALIBRATION_ERROR = 0.01;
    private static final double STANDARD_ATMOSPHERE_ERROR = 0.05;

    private final CurtainSettings settings;
    private final List<Samples> tracks;
    private final BoundaryLayers boundaryLayers;
    private final WindField stations;
    private final WindField otherLegs;
    private final Set<String> halfMeasured = new HashSet<>();
    private final Set<String> lacking = new TreeSet<>();

    Air(
            List<Samples> tracks,
            List<Leg> legs,
            List<WindSeries> winds,
            BoundaryLayers boundaryLayers,
            LocalPlane plane,
            CurtainSettings settings) {
        this.settings = settings;
        this.tracks = tracks;
        this.boundaryLayers = boundaryLayers;
        stations = new WindField(winds, plane, settings.roughnessLengthM());
        List<Leg> measured =
                legs.stream().filter(leg -> !onBoard(leg).isEmpty()).toList();
        double[] absent = {};
        WindSeries flown = new WindSeries(
                "legs",
                measured.stream().mapToDouble(Leg::startS).toArray(),
                absent,
                absent,
                measured.stream().mapToDouble(Leg::heightM).toArray(),
                measured.stream()
                        .mapToDouble(leg -> Wind.mean(onBoard(leg)).speedMPerS())
                        .toArray(),
                measured.stream()
                        .mapToDouble(leg -> Wind.mean(onBoard(leg)).fromDeg())
                        .toArray(),
                absent);
        otherLegs = new WindField(List.of(flown), plane, settings.roughnessLengthM());
    }

    /** Where a track measured only the speed or only the direction, the stand-in supplies the other half. */
    static Optional<InSituTrack> completed(InSituTrack track, CurtainSettings settings) {
        boolean hasSpeed = Double.isFinite(Samples.mean(track.windSpeedMPerS()));
        boolean hasDirection = Double.isFinite(Samples.mean(track.windFromDeg()));
        Double standIn = hasSpeed ? settings.windFromDeg() : settings.windSpeedMPerS();
        if (hasSpeed == hasDirection || standIn == null) {
            return Optional.empty();
        }
        double[] filled = new double[track.timeS().length];
        Arrays.fill(filled, standIn);
        return Optional.of(new InSituTrack(
                track.id(),
                track.timeS(),
                track.lat(),
                track.lon(),
                track.heightM(),
                track.ch4Ppm(),
                hasSpeed ? track.windSpeedMPerS() : filled,
                hasSpeed ? filled : track.windFromDeg(),
                track.temperatureK(),
                track.pressureHpa(),
                track.h2oPpm(),
                track.boundaryLayerM()));
    }

    /** Notes a track that {@link #completed} changed, whose wind is then as uncertain as a stand-in. */
    void noteCompleted(InSituTrack original) {
        halfMeasured.add(original.id());
        lacking.add(Double.isFinite(Samples.mean(original.windSpeedMPerS())) ? "windFromDeg" : "windSpeedMPerS");
    }

    /** Empty unless a fifth of the leg has a wind. */
    private static List<Wind> onBoard(Leg leg) {
        Samples samples = leg.samples();
        List<Wind> winds = IntStream.range(0, samples.size())
                .filter(i -> Double.isFinite(samples.windEastMPerS()[i]))
                .mapToObj(i -> new Wind(samples.windEastMPerS()[i], samples.windNorthMPerS()[i]))
                .toList();
        return 5 * winds.size() >= samples.size() ? winds : List.of();
    }

    Optional<LegWind> wind(Leg leg) {
        List<Wind> measured = onBoard(leg);
        if (!measured.isEmpty()) {
            Wind mean = Wind.mean(measured);
            if (leg.samples().ground() && !halfMeasured.contains(leg.samples().track())) {
                // The wind on a moving car is bent by the car and sheltered by the roadside.
                return Optional.of(withErrors(
                        mean, LegWind.Origin.ON_BOARD, 0.15 * mean.speedMPerS(), 10, mean.scatterDeg(measured)));
            }
            // The probe's precision is that of the paper's Table 1.
            return Optional.of(
                    halfMeasured.contains(leg.samples().track())
                            ? given(mean, mean.scatterDeg(measured))
                            : withErrors(mean, LegWind.Origin.ON_BOARD, 0.1, 3, mean.scatterDeg(measured)));
        }
        return fromStations(leg, leg.heightM())
                .or(() -> read(otherLegs, leg, leg.heightM(), LegWind.Origin.OTHER_LEGS))
                .or(this::standInWind);
    }

    /** At the leg's time and place, but at any height. */
    Optional<LegWind> fromStations(Leg leg, double heightM) {
        return read(stations, leg, heightM, LegWind.Origin.WIND_DATASET);
    }

    private Optional<LegWind> read(WindField field, Leg leg, double heightM, LegWind.Origin origin) {
        LocalPlane.Point middle = new LocalPlane.Point(
                StatUtils.mean(leg.samples().eastM()),
                StatUtils.mean(leg.samples().northM()),
                0);
        double topM = boundaryLayers
                .at(leg.startS(), leg.endS())
                .map(BoundaryLayers.Top::heightM)
                .orElse(Double.POSITIVE_INFINITY);
        return field.at(leg.startS(), leg.endS(), middle, heightM, topM)
                .map(reading -> withErrors(
                        reading.wind(),
                        origin,
                        reading.wind().speedMPerS() * Math.hypot(0.07, 0.06 * reading.logStretch()),
                        Math.hypot(6, 3 * reading.logStretch()),
                        reading.scatterDeg()));
    }

    private Optional<LegWind> standInWind() {
        Double speed = settings.windSpeedMPerS();
        Double fromDeg = settings.windFromDeg();
        if (speed == null || fromDeg == null) {
            return Optional.empty();
        }
        lacking.addAll(List.of("windSpeedMPerS", "windFromDeg"));
        return Optional.of(given(Wind.from(speed, fromDeg), 0));
    }

    private LegWind given(Wind wind, double scatterDeg) {
        return withErrors(wind, LegWind.Origin.PARAMETER, 0.15 * wind.speedMPerS(), 10, scatterDeg);
    }

    private LegWind withErrors(
            Wind wind, LegWind.Origin origin, double speedErrorMPerS, double directionErrorDeg, double scatterDeg) {
        return new LegWind(
                wind,
                origin,
                Objects.requireNonNullElse(settings.windSpeedErrorMPerS(), speedErrorMPerS),
                Objects.requireNonNullElse(settings.windDirectionErrorDeg(), directionErrorDeg),
                scatterDeg);
    }

    /** Methane per cubic metre for each ppm of dry air. */
    double kgPerM3PerPpm(Leg leg) {
        double heightM = leg.heightM();
        double temperatureK = measured(leg, Samples::temperatureK)
                .map(at -> at.value() - LAPSE_K_PER_M * (heightM - at.heightM()))
                .orElseGet(() -> standIn(
                        "temperatureK", settings.temperatureK(), STANDARD_TEMPERATURE_K - LAPSE_K_PER_M * heightM));
        double pressureHpa = measured(leg, Samples::pressureHpa)
                .map(at -> at.value() * Math.exp((at.heightM() - heightM) / SCALE_HEIGHT_M))
                .orElseGet(() -> standIn(
                        "pressureHpa",
                        settings.pressureHpa(),
                        Gas.STANDARD_PRESSURE_PA / 100 * Math.exp(-heightM / SCALE_HEIGHT_M)));
        double dryShare =
                1 - 1e-6 * measured(leg, Samples::h2oPpm).map(Measured::value).orElse(0.0);
        return 1e-6 * dryShare * Gas.methaneDensityKgPerM3(100 * pressureHpa, temperatureK);
    }

    private record Measured(double value, double heightM) {}

    /** On the leg itself, or else anywhere on the first track that has the column. */
    private Optional<Measured> measured(Leg leg, Function<Samples, double[]> column) {
        for (Samples samples :
                Stream.concat(Stream.of(leg.samples()), tracks.stream()).toList()) {
            double[] values = column.apply(samples);
            double value = 0;
            double heightM = 0;
            int count = 0;
            for (int i = 0; i < values.length; i++) {
                if (Double.isFinite(values[i])) {
                    value += values[i];
                    heightM += samples.heightM()[i];
                    count++;
                }
            }
            if (count > 0) {
                return Optional.of(new Measured(value / count, heightM / count));
            }
        }
        return Optional.empty();
    }

    private double standIn(String parameter, @Nullable Double given, double standard) {
        lacking.add(parameter);
        return given == null ? standard : given;
    }

    /** Relative, and with the analyser's calibration. */
    double densityError() {
        return assumed().isEmpty() ? CALIBRATION_ERROR : STANDARD_ATMOSPHERE_ERROR;
    }

    /** Whether some leg had no measurement for what this parameter stands in for. */
    boolean lacked(String parameter) {
        return lacking.contains(parameter);
    }

    /** The parameters that were needed and not given, for which the standard atmosphere was taken. */
    List<String> assumed() {
        return Stream.of("temperatureK", "pressureHpa")
                .filter(this::lacked)
                .filter(name ->
                        (name.equals("temperatureK") ? settings.temperatureK() : settings.pressureHpa()) == null)
                .toList();
    }
}
