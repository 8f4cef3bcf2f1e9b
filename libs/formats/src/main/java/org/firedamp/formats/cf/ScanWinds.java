package org.firedamp.formats.cf;

import static org.firedamp.formats.content.UnusableContentException.quote;
import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.CNR_DB;
import static org.firedamp.formats.vocabulary.Field.HEIGHT_M;
import static org.firedamp.formats.vocabulary.Field.WIND_FROM_DEG;
import static org.firedamp.formats.vocabulary.Field.WIND_SPEED_M_S;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Slice;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.samples.Channel;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.science.lidar.Beam;
import org.firedamp.science.lidar.Cones;
import org.firedamp.science.lidar.GateWind;
import org.firedamp.science.lidar.VelocityAzimuthDisplay;
import org.jspecify.annotations.Nullable;

/** Turns the rays of a scanning lidar into rows: one for each cone and range gate that gives a wind. */
final class ScanWinds {
    /** What the angles, times and speeds of a ray take in memory while its cone is found. */
    private static final int RAY_BYTES = 128;
    /** The same for one gate of one ray while its cone is fitted. */
    private static final int GATE_BYTES = 64;

    private static final String HEADER_SUFFIX = " (velocity-azimuth fit)";

    private final Reading reading;
    private final Variable radial;
    private final Quantity times;
    private final Quantity azimuths;
    private final Quantity elevations;
    private final Quantity ranges;
    private final Map<Field, Quantity> site = new EnumMap<>(Field.class);
    private final Map<Field, Channel> channels = new EnumMap<>(Field.class);
    private Quantity speeds;
    private @Nullable Quantity signalDb;
    private long line;

    /** The sender's options for the wind's speed, direction and height stand for radial speed, azimuth and range. */
    ScanWinds(Reading reading, Variable radial, Quantity times) {
        this.reading = reading;
        this.radial = radial;
        this.times = times;
        this.azimuths = reading.converted(WIND_FROM_DEG, reading.require(WIND_FROM_DEG, "azimuth"));
        this.elevations = reading.converted(
                WIND_FROM_DEG, reading.root().variable("elevation").orElseThrow());
        this.ranges = reading.converted(HEIGHT_M, reading.require(HEIGHT_M, "range"));
        boolean towards = radial.attributes().text("standard_name").contains("toward");
        this.speeds = reading.converted(WIND_SPEED_M_S, radial).map(speed -> towards ? -speed : speed);
    }

    /** Of a plain ratio, which noise can push below zero. */
    static double decibels(double ratio) {
        return 10 * Math.log10(Math.max(ratio, 1e-9));
    }

    /** For a file without a cone. A day's zip holds the lidar's other scans as well, which are only counted. */
    static void refuseIfAlone(Reading reading) {
        if (reading.content().name().isEmpty()) {
            throw new UnusableContentException(
                    "The lidar does not go round in this file: it stares, scans up and down,"
                            + " or covers less than half a circle. Send a conical scan (PPI, VAD or DBS) of at least four beams.");
        }
        reading.warn(quote(reading.content().name()) + " has no conical scan and was not read.");
    }

    /** Where the lidar stands: its lat, lon, altitude, or height above the ground. */
    void standsAt(Field field, Optional<Variable> variable) {
        variable.ifPresent(found -> site.put(field, reading.converted(field, found)));
    }

    /** Leaves a gate of a ray out of the fit unless it passes. */
    void useIf(Quantity quality, DoublePredicate test) {
        speeds = speeds.with(quality, (speed, value) -> test.test(value) ? speed : Double.NaN);
    }

    /** @param usualMinDb the product's own threshold, for which minCnrDb stands in, or null if it has none */
    void hasSignal(Quantity decibels, @Nullable Double usualMinDb) {
        signalDb = decibels;
        Double given = reading.options().minCnrDb();
        Double minDb = given != null ? given : usualMinDb;
        if (minDb != null) {
            useIf(decibels, db -> db >= minDb);
        }
    }

    /** @return whether any of the rays make a cone */
    boolean write() {
        List<Dimension> axes = radial.dimensions();
        if (axes.size() != 2 || azimuths.runsAlong(axes.get(0)) == azimuths.runsAlong(axes.get(1))) {
            throw new UnusableContentException("It is not laid out by ray and range. Save the scan with the same"
                            + " number of gates in every ray.")
                    .inColumn(radial.name());
        }
        Dimension rays = axes.get(azimuths.runsAlong(axes.get(0)) ? 0 : 1);
        Dimension gates = axes.get(1 - axes.indexOf(rays));
        radial.requireWithinLimit(radial.whole().size());
        requireRoom(rays.length(), RAY_BYTES, "rays in a file");
        Slice along = Slice.of(List.of(rays));
        double[] millis = times.read(along);
        double[] azimuthsDeg = azimuths.read(along);
        double[] elevationsDeg = elevations.read(along);
        List<Beam> beams = IntStream.range(0, millis.length)
                .mapToObj(ray -> new Beam(azimuthsDeg[ray], elevationsDeg[ray]))
                .toList();
        openChannels();
        boolean any = false;
        for (int[] cone : Cones.among(beams, millis)) {
            List<Beam> own = Arrays.stream(cone).mapToObj(beams::get).toList();
            VelocityAzimuthDisplay display = new VelocityAzimuthDisplay(own);
            if (display.goesRound()) {
                int last = cone[cone.length - 1];
                Slice span = along.with(rays, cone[0], last - cone[0] + 1).with(gates, 0, gates.length());
                requireRoom(span.size(), GATE_BYTES, "rays times gates in a cone");
                double rise = own.stream()
                        .mapToDouble(beam -> Math.sin(Math.toRadians(beam.elevationDeg())))
                        .average()
                        .orElseThrow();
                long middle = Math.round((millis[cone[0]] + millis[last]) / 2);
                write(new Cone(span, cone, gates.length()), display, span.with(rays, cone[0], 1), rise, middle);
                any = true;
            } else {
                reading.samples().findings().skip("the rays do not go round a cone", ++line);
            }
        }
        reading.samples().endFile();
        return any;
    }

    private void requireRoom(long count, int bytesEach, String what) {
        long limit = reading.options().limits().memoryBytes() / bytesEach;
        if (count > limit) {
            throw new LimitExceededException("The scan has " + count + " " + what + ", over the limit of " + limit
                    + ". Send a shorter time or range.");
        }
    }

    private void openChannels() {
        Map<Field, String> headers = new EnumMap<>(Field.class);
        site.forEach((field, quantity) -> headers.put(field, quantity.header()));
        headers.put(WIND_SPEED_M_S, radial.name() + HEADER_SUFFIX);
        headers.put(WIND_FROM_DEG, radial.name() + HEADER_SUFFIX);
        headers.put(HEIGHT_M, ranges.header());
        if (signalDb != null) {
            headers.put(CNR_DB, signalDb.header());
        }
        headers.forEach(
                (field, header) -> channels.put(field, reading.samples().openConverted(field, header, field.unit())));
    }

    private void write(Cone cone, VelocityAzimuthDisplay display, Slice firstRay, double rise, long millis) {
        double[][] radialMPerS = cone.byGate(speeds);
        double[][] signals = signalDb == null ? null : cone.byGate(signalDb);
        List<GateWind> profile = display.profile(radialMPerS);
        double[] rangesM = ranges.read(firstRay);
        Map<Field, double[]> place = new EnumMap<>(Field.class);
        site.forEach((field, quantity) -> place.put(field, quantity.read(firstRay)));
        for (int gate = 0; gate < profile.size(); gate++) {
            line++;
            if (profile.get(gate) instanceof GateWind.Retrieved retrieved && rangesM[gate] > 0) {
                double aboveLidarM = rangesM[gate] * rise;
                set(WIND_SPEED_M_S, retrieved.wind().speedMPerS());
                set(WIND_FROM_DEG, retrieved.wind().fromDeg());
                set(HEIGHT_M, aboveLidarM);
                for (Map.Entry<Field, double[]> entry : place.entrySet()) {
                    double value = entry.getValue()[gate];
                    switch (entry.getKey()) {
                        case HEIGHT_M -> set(HEIGHT_M, aboveLidarM + (Double.isNaN(value) ? 0 : value));
                        case ALTITUDE_M -> set(ALTITUDE_M, aboveLidarM + value);
                        default -> set(entry.getKey(), value);
                    }
                }
                if (signals != null) {
                    set(CNR_DB, meanWhereUsable(signals[gate], radialMPerS[gate]));
                }
                reading.samples().addRow(line, millis);
            } else {
                reading.samples().findings().skip(reason(profile.get(gate)), line);
            }
        }
    }

    private void set(Field field, double value) {
        Objects.requireNonNull(channels.get(field)).set(value);
    }

    private static double meanWhereUsable(double[] signalsDb, double[] speeds) {
        return IntStream.range(0, speeds.length)
                .filter(beam -> !Double.isNaN(speeds[beam] + signalsDb[beam]))
                .mapToDouble(beam -> signalsDb[beam])
                .average()
                .orElse(Double.NaN);
    }

    private static String reason(GateWind result) {
        if (!(result instanceof GateWind.Rejected rejected)) {
            return "the gate has no range";
        }
        return switch (rejected) {
            case TOO_FEW_BEAMS -> "too few beams have a usable signal at the gate";
            case ONE_SIDED -> "the gate's usable beams cover less than half a circle";
            case NOISY -> "the gate's beams do not agree on a wind";
            case BLIND_ZONE -> "the gate reads alike in all directions, as in the lidar's blind zone";
        };
    }

    /** The rays of one cone, among those of a span that may hold vertical ones too. */
    private static final class Cone {
        private final Slice span;
        private final int[] rays;
        private final int gates;

        Cone(Slice span, int[] rays, int gates) {
            this.span = span;
            this.rays = rays;
            this.gates = gates;
        }

        double[][] byGate(Quantity quantity) {
            double[] values = quantity.read(span);
            double[][] byGate = new double[gates][rays.length];
            for (int beam = 0; beam < rays.length; beam++) {
                for (int gate = 0; gate < gates; gate++) {
                    byGate[gate][beam] = values[(rays[beam] - rays[0]) * gates + gate];
                }
            }
            return byGate;
        }
    }
}
