package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindSeries;

/** Tracks through plumes with a raised-cosine cross-section, whose flux is exact. Places are downwind and to the left. */
final class SteadyColumns {
    static final double START_S = 1_718_352_000;
    static final double WIND_M_PER_S = 5;

    private static final double MOLEC_CM2_PER_KG_M2 = 3.7537e21;

    private record Shaft(double x, double y, double kgPerHour) {}

    final List<Source> sources = new ArrayList<>();
    final List<Source> neighbours = new ArrayList<>();
    final List<WindSeries> winds = new ArrayList<>();
    ColumnSettings settings = ColumnSettings.DEFAULTS;
    double noiseMolecCm2 = 1e16;
    double stepS = 2;

    /** Takes the place across the wind and the column, and gives the column that is logged. */
    DoubleBinaryOperator logged = (y, column) -> column;

    private final LocalPlane plane;
    private final double fromDeg;
    private final List<Shaft> shafts = new ArrayList<>();
    private final List<double[]> path = new ArrayList<>();

    SteadyColumns(Position origin, double fromDeg) {
        plane = new LocalPlane(origin);
        this.fromDeg = fromDeg;
        winds.add(lidar(0, 0, WIND_M_PER_S, fromDeg, 1200));
    }

    static SteadyColumns westerly() {
        return new SteadyColumns(new Position(45, 10), 270);
    }

    SteadyColumns source(String id, double x, double y, double kgPerHour) {
        sources.add(new Source(id, at(x, y)));
        return unregistered(x, y, kgPerHour);
    }

    SteadyColumns neighbour(String id, double x, double y, double kgPerHour) {
        neighbours.add(new Source(id, at(x, y)));
        return unregistered(x, y, kgPerHour);
    }

    SteadyColumns unregistered(double x, double y, double kgPerHour) {
        shafts.add(new Shaft(x, y, kgPerHour));
        return this;
    }

    SteadyColumns set(String name, Object value) {
        settings = ChangedSettings.with(settings, name, value);
        return this;
    }

    SteadyColumns withoutLidars() {
        winds.clear();
        return this;
    }

    /** Tracks of 24 km, to and fro. */
    SteadyColumns tracks(double... distancesM) {
        for (int i = 0; i < distancesM.length; i++) {
            double side = i % 2 == 0 ? 12_000 : -12_000;
            to(distancesM[i], -side).to(distancesM[i], side);
        }
        return this;
    }

    SteadyColumns to(double x, double y) {
        double[] from = path.isEmpty() ? new double[] {x, y} : path.get(path.size() - 1);
        int steps = Math.max(1, (int) (Math.hypot(x - from[0], y - from[1]) / 50 / stepS));
        for (int step = 1; step <= steps; step++) {
            path.add(new double[] {from[0] + (x - from[0]) * step / steps, from[1] + (y - from[1]) * step / steps});
        }
        return this;
    }

    /** Half-hourly gates from 100 to 2000 m, with a gale from another side above 1200 m. */
    WindSeries lidar(double x, double y, double speedMPerS, double lidarFromDeg, double reportedLayerM) {
        int rows = 39 * 12;
        double[] heightM = IntStream.range(0, rows)
                .mapToDouble(row -> 100 + 50 * (row % 39))
                .toArray();
        return new WindSeries(
                "lidar",
                IntStream.range(0, rows)
                        .map(row -> row / 39 - 2)
                        .mapToDouble(step -> START_S + 1800 * step)
                        .toArray(),
                DoubleStream.of(heightM).map(z -> at(x, y).lat()).toArray(),
                DoubleStream.of(heightM).map(z -> at(x, y).lon()).toArray(),
                heightM,
                DoubleStream.of(heightM).map(z -> z > 1200 ? 15 : speedMPerS).toArray(),
                DoubleStream.of(heightM)
                        .map(z -> (lidarFromDeg + (z > 1200 ? 60 : 0)) % 360)
                        .toArray(),
                DoubleStream.of(heightM).map(z -> reportedLayerM).toArray());
    }

    ColumnTrack columns() {
        SplittableRandom random = new SplittableRandom(1);
        List<Position> positions =
                path.stream().map(place -> at(place[0], place[1])).toList();
        return new ColumnTrack(
                "columns",
                IntStream.range(0, path.size())
                        .mapToDouble(i -> START_S + stepS * i)
                        .toArray(),
                positions.stream().mapToDouble(Position::lat).toArray(),
                positions.stream().mapToDouble(Position::lon).toArray(),
                path.stream()
                        .mapToDouble(place -> logged.applyAsDouble(
                                place[1], column(place[0], place[1]) + noiseMolecCm2 * random.nextGaussian()))
                        .toArray());
    }

    ColumnResult estimate(ColumnTrack... columns) {
        return ColumnCrossSection.estimate(
                sources,
                neighbours,
                columns.length == 0 ? List.of(columns()) : List.of(columns),
                winds,
                settings,
                Progress.NONE);
    }

    private double column(double x, double y) {
        double kgPerM2 = 0;
        for (Shaft shaft : shafts) {
            double halfWidthM = 0.2 * (x - shaft.x());
            if (Math.abs(y - shaft.y()) < halfWidthM) {
                kgPerM2 += shaft.kgPerHour()
                        / 3600
                        / WIND_M_PER_S
                        * (1 + Math.cos(Math.PI * (y - shaft.y()) / halfWidthM))
                        / (2 * halfWidthM);
            }
        }
        return MOLEC_CM2_PER_KG_M2 * kgPerM2;
    }

    private Position at(double x, double y) {
        Wind along = Wind.from(1, fromDeg);
        return plane.position(
                x * along.eastMPerS() - y * along.northMPerS(), x * along.northMPerS() + y * along.eastMPerS());
    }
}
