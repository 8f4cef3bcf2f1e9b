package org.firedamp.flux.flight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.firedamp.formats.observations.Column;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.track.InSituTrack;

/** One platform's samples: the analyser's rows, with what they lack taken from its companions at the same times. */
final class JoinedTrack {
    private static final List<Column> SHARED = List.of(
            Column.LAT,
            Column.LON,
            Column.HEIGHT_M,
            Column.ALTITUDE_M,
            Column.WIND_SPEED_M_S,
            Column.WIND_FROM_DEG,
            Column.TEMPERATURE_K,
            Column.PRESSURE_HPA,
            Column.H2O_PPM,
            Column.BOUNDARY_LAYER_M,
            Column.CO2_PPM);

    private static final double UNPLACED_LIMIT_PERCENT = 1;

    /** Further out, the airfield may well lie lower than the mine. */
    private static final double SAME_GROUND_M = 10_000;

    private static final double UNDERGROUND_M = -10;

    private final Recording gas;
    private final double[] ch4Ppm;
    private final Map<Column, double[]> columns = new EnumMap<>(Column.class);
    private final List<Flight.Join> joins = new ArrayList<>();

    JoinedTrack(Platforms.Platform platform) {
        gas = platform.gas();
        ch4Ppm = gas.rows().numbers(Column.CH4_PPM);
        requireOnePath(platform);
        SHARED.forEach(column -> columns.put(column, gas.rows().numbers(column)));
        platform.companions().forEach(this::fillFrom);
    }

    Recording gas() {
        return gas;
    }

    List<Flight.Join> joins() {
        return joins;
    }

    String describe() {
        return gas.rows().size() + " samples in " + gas.labelWithTimes() + ".";
    }

    boolean isPlaced() {
        return Heights.any(column(Column.LAT));
    }

    boolean hasWindAloft(FlightSettings settings) {
        return Heights.any(column(Column.WIND_SPEED_M_S)) && Heights.any(heightM(settings));
    }

    /** Refuses a track that would give a wrong number, takes out faulty readings, and says what it took out. */
    List<Flag> check(FlightSettings settings, Vicinity vicinity) {
        requireAboveGround(settings, vicinity);
        List<Flag> flags = new ArrayList<>();
        double unplacedPercent = 100 * unplacedShare();
        if (unplacedPercent > UNPLACED_LIMIT_PERCENT) {
            String message = "Methane samples of " + gas.label() + " have no position and were not used.";
            flags.add(new Flag("samples-without-position", message, unplacedPercent, UNPLACED_LIMIT_PERCENT, "%"));
        }
        Faults.screen("The methane in " + gas.label(), Flight.seconds(gas.rows()), ch4Ppm)
                .ifPresent(flags::add);
        int dropouts = Faults.blankDropouts(column(Column.WIND_SPEED_M_S), column(Column.WIND_FROM_DEG));
        if (dropouts > 0) {
            flags.add(GroundWinds.dropoutFlag(gas, dropouts));
        }
        return flags;
    }

    private void requireAboveGround(FlightSettings settings, Vicinity vicinity) {
        double[] heightM = heightM(settings);
        double[] nearby = IntStream.range(0, heightM.length)
                .filter(row -> !Double.isNaN(heightM[row] + column(Column.LAT)[row]))
                .filter(row -> vicinity.distanceM(column(Column.LAT)[row], column(Column.LON)[row]) < SAME_GROUND_M)
                .mapToDouble(row -> heightM[row])
                .sorted()
                .toArray();
        double lowM = nearby.length == 0 ? 0 : nearby[nearby.length / 25];
        if (lowM < UNDERGROUND_M) {
            throw new MethodFailure(
                    "Near the source, " + gas.label() + " runs " + Math.round(-lowM) + " m below the ground. "
                            + (Heights.any(column(Column.HEIGHT_M))
                                    ? "Its heights are not above the ground there: upload it with the altitude instead, and give groundElevationM."
                                    : "groundElevationM is too high."));
        }
    }

    /** The share of the methane samples that found no position. */
    private double unplacedShare() {
        double[] lat = column(Column.LAT);
        return IntStream.range(0, lat.length)
                .filter(row -> !Double.isNaN(gas.rows().number(Column.CH4_PPM, row)))
                .map(row -> Double.isNaN(lat[row]) ? 1 : 0)
                .average()
                .orElse(0);
    }

    double[] heightM(FlightSettings settings) {
        return Heights.aboveGround(column(Column.HEIGHT_M), column(Column.ALTITUDE_M), settings);
    }

    /** A track with no height passes for a car's, which is wrong for one that flew. */
    void requireHeight(FlightSettings settings, boolean anotherHasHeight) {
        double[] altitudeM = column(Column.ALTITUDE_M);
        if (!Heights.any(heightM(settings))
                && Heights.any(altitudeM)
                && (!anotherHasHeight || Heights.climbs(altitudeM))) {
            throw Heights.elevationNeeded(gas.label());
        }
    }

    InSituTrack track(FlightSettings settings) {
        return new InSituTrack(
                gas.ids().get(0).toString(),
                Flight.seconds(gas.rows()),
                column(Column.LAT),
                column(Column.LON),
                heightM(settings),
                Arrays.stream(ch4Ppm)
                        .map(reading -> settings.calibrationGain() * reading + settings.calibrationOffsetPpm())
                        .toArray(),
                column(Column.WIND_SPEED_M_S),
                column(Column.WIND_FROM_DEG),
                column(Column.TEMPERATURE_K),
                column(Column.PRESSURE_HPA),
                column(Column.H2O_PPM),
                column(Column.BOUNDARY_LAYER_M),
                column(Column.CO2_PPM));
    }

    private double[] column(Column column) {
        return Objects.requireNonNull(columns.get(column));
    }

    private void fillFrom(Recording companion) {
        long[] times = gas.rows().epochMillis();
        BitSet met = new BitSet();
        List<String> taken = new ArrayList<>();
        for (Column column : SHARED.stream().filter(companion.rows()::has).toList()) {
            double[] offered = Resampling.at(times, companion.rows(), column);
            IntStream.range(0, times.length)
                    .filter(row -> !Double.isNaN(offered[row]))
                    .forEach(met::set);
            double[] own = column(column);
            int[] filled = IntStream.range(0, times.length)
                    .filter(row -> Double.isNaN(own[row]) && !Double.isNaN(offered[row]))
                    .toArray();
            Arrays.stream(filled).forEach(row -> own[row] = offered[row]);
            if (filled.length > 0) {
                taken.add(column.header());
            }
        }
        joins.add(new Flight.Join(
                gas.ids(), companion.ids(), taken, met.cardinality(), times.length - met.cardinality(), missed(met)));
    }

    private List<Flight.Stretch> missed(BitSet met) {
        List<Flight.Stretch> stretches = new ArrayList<>();
        int rows = gas.rows().size();
        for (int first = met.nextClearBit(0); first < rows && stretches.size() < Flight.Join.MOST_STRETCHES; ) {
            int end = met.nextSetBit(first) < 0 ? rows : met.nextSetBit(first);
            stretches.add(new Flight.Stretch(gas.rows().time(first), gas.rows().time(end - 1)));
            first = met.nextClearBit(end);
        }
        return stretches;
    }

    private static void requireOnePath(Platforms.Platform platform) {
        for (Recording one : platform.companions()) {
            for (Recording other : platform.companions()) {
                if (one.separationM(other).orElse(0) > Platforms.SAME_PLATFORM_M) {
                    throw new MethodFailure("The datasets " + one.label() + " and " + other.label()
                            + " give different positions for the times of "
                            + platform.gas().label() + ". Leave out the one that did not carry the analyser.");
                }
            }
        }
    }
}
