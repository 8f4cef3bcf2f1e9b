package org.firedamp.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.science.gaussian.GaussianPlume;
import org.firedamp.science.gaussian.GaussianSettings;
import org.firedamp.science.gaussian.Minimum;
import org.firedamp.science.gaussian.SearchBox;
import org.firedamp.science.plane.FlightPlane;
import org.firedamp.science.plane.Points;

/** The inverse Gaussian's search beside SciPy's least_squares: the same points, model, bounds and starts. */
final class GaussianBenchmark {
    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 3;
    private static final int OURS_PER_ROUND = 3;
    private static final double TOLERANCE = 1e-3;

    private GaussianBenchmark() {}

    static void run(Workshop workshop) throws IOException, InterruptedException {
        FlightPlane plane = SimulatedPlane.flown();
        Points points = plane.points();
        SearchBox box = SearchBox.around(plane.outline());
        List<GaussianPlume> starts = box.starts(plane, GaussianSettings.DEFAULTS.starts());
        Path pointsFile =
                workshop.table("points.csv", IntStream.range(0, points.size()).mapToObj(i -> row(points, i)));
        Path startsFile = workshop.table("starts.csv", starts.stream().map(GaussianBenchmark::row));
        Path boundsFile = workshop.table("bounds.csv", Stream.of(row(box.least()), row(box.most())));
        System.out.printf(Locale.ROOT, "%d starts on a simulated flight of %d points%n", starts.size(), points.size());

        Runnable search = () -> Minimum.from(starts, points, box, done -> {});
        Timings first = new Timings("Firedamp, first fit after start");
        first.time(1, search);
        IntStream.range(1, WARM_UP_ROUNDS).forEach(round -> search.run());
        Timings ours = new Timings("Firedamp");
        Timings scipy = new Timings("SciPy least_squares, analytic Jacobian");
        double[] said = {};
        for (int round = 0; round < ROUNDS; round++) {
            ours.time(OURS_PER_ROUND, search);
            said = Workshop.numbers(workshop.python("fit_with_scipy.py", pointsFile, startsFile, boundsFile));
            scipy.add(said[0]);
        }

        Minimum best = Minimum.from(starts, points, box, done -> {}).get(0);
        GaussianPlume plume = best.plume();
        GaussianPlume peers = new GaussianPlume(said[2], said[3], said[4], said[5], said[6]);
        double kgPerHour = plume.kgPerHour(plane);
        Agreement.require("sum of squares, ppm2", best.residualPpm2(), said[1], TOLERANCE * said[1]);
        Agreement.require("rate, kg/h", kgPerHour, peers.kgPerHour(plane), TOLERANCE * kgPerHour);
        Agreement.require("sigma y, m", plume.sigmaYM(), peers.sigmaYM(), TOLERANCE * plume.sigmaYM());
        Agreement.require("sigma z, m", plume.sigmaZM(), peers.sigmaZM(), TOLERANCE * plume.sigmaZM());
        Agreement.require("height, m", plume.heightM(), peers.heightM(), TOLERANCE * plume.sigmaZM());
        Agreement.require("centre, m", plume.leftM(), peers.leftM(), TOLERANCE * plume.sigmaYM());
        List.of(first, ours, scipy).forEach(Timings::print);
        Timings.printAtLeast("SciPy / Firedamp", scipy.medianS() / ours.medianS(), 30);
    }

    private static double[] row(Points points, int i) {
        return new double[] {
            points.leftM()[i],
            points.heightM()[i],
            points.enhancementPpm()[i],
            points.leg()[i],
            points.firstSmoothed()[i],
            points.lastSmoothed()[i]
        };
    }

    private static double[] row(GaussianPlume plume) {
        return new double[] {plume.integralPpmM2(), plume.sigmaYM(), plume.sigmaZM(), plume.heightM(), plume.leftM()};
    }
}
