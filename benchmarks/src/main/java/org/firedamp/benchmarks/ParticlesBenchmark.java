package org.firedamp.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.particle.Meteorology;
import org.firedamp.science.particle.MeteorologySettings;
import org.firedamp.science.particle.ParticleModel;
import org.firedamp.science.particle.ParticleSettings;
import org.firedamp.science.wind.WindSeries;

/** One puff in a convective layer and a sheared wind, beside two NumPy versions of the same scheme. */
final class ParticlesBenchmark {
    private static final int PARTICLES = 50_000;
    private static final int MINUTES = 120;
    private static final int STEPS = 3 * MINUTES;
    private static final int LAYER_M = 1300;
    private static final int SPEED_M_PER_S = 5;
    private static final int FROM_DEG = 250;
    private static final int WARM_UP_ROUNDS = 5;
    private static final int ROUNDS = 5;

    /** How many standard errors of their difference two clouds may be apart. */
    private static final double SIGMAS = 4;

    private ParticlesBenchmark() {}

    static void run(Workshop workshop) throws IOException, InterruptedException, ExecutionException {
        Position shaft = new Position(45, 10);
        ParticleModel model = new ParticleModel(
                new Meteorology(List.of(mast()), shaft, MeteorologySettings.DEFAULTS), ParticleSettings.DEFAULTS);
        double[] heightM = new double[PARTICLES];
        Arrays.fill(heightM, 10);
        Runnable puff = () -> model.puff(shaft, heightM, 0, MINUTES);
        IntStream.range(0, WARM_UP_ROUNDS).forEach(round -> puff.run());
        ForkJoinPool oneThread = new ForkJoinPool(1);
        workshop.atClose(oneThread::shutdown);
        System.out.printf(Locale.ROOT, "%d particles, %d steps of 20 s%n", PARTICLES, STEPS);

        Timings ours = new Timings("Firedamp");
        Timings alone = new Timings("Firedamp, one thread");
        Timings plain = new Timings("NumPy, Hanna's formulas in each step");
        Timings tuned = new Timings("NumPy, with Firedamp's tables");
        double[] plainSaid = {};
        double[] tunedSaid = {};
        for (int round = 0; round < ROUNDS; round++) {
            ours.time(1, puff);
            oneThread.submit(() -> alone.time(1, puff)).get();
            plainSaid = numpy(workshop, "plain");
            plain.add(plainSaid[0]);
            tunedSaid = numpy(workshop, "tuned");
            tuned.add(tunedSaid[0]);
        }

        ParticleModel.Cloud cloud = model.puff(shaft, heightM, 0, MINUTES);
        requireAgreement(cloud, plainSaid, "formulas");
        requireAgreement(cloud, tunedSaid, "tables");
        List.of(ours, alone, plain, tuned).forEach(Timings::print);
        System.out.printf(
                Locale.ROOT,
                "%-46s %8.0f million a second%n",
                "Firedamp's steps",
                1e-6 * PARTICLES * STEPS / ours.medianS());
        Timings.printAtLeast("NumPy with formulas / Firedamp", plain.medianS() / ours.medianS(), 10);
        Timings.printAtLeast("NumPy with tables / Firedamp", tuned.medianS() / ours.medianS(), 10);
    }

    /** A steady wind at 100 m, which the log law carries through the layer. */
    private static WindSeries mast() {
        return new WindSeries(
                "mast",
                new double[] {0, 60 * MINUTES},
                new double[0],
                new double[0],
                new double[] {100, 100},
                new double[] {SPEED_M_PER_S, SPEED_M_PER_S},
                new double[] {FROM_DEG, FROM_DEG},
                new double[] {LAYER_M, LAYER_M});
    }

    private static double[] numpy(Workshop workshop, String version) throws IOException, InterruptedException {
        return Workshop.numbers(workshop.python(
                "particles_with_numpy.py", version, PARTICLES, MINUTES, LAYER_M, SPEED_M_PER_S, FROM_DEG));
    }

    private static void requireAgreement(ParticleModel.Cloud cloud, double[] said, String peer) {
        List<String> names = List.of("east", "north", "height");
        List<double[]> axes = List.of(cloud.eastM(), cloud.northM(), cloud.heightM());
        for (int axis = 0; axis < axes.size(); axis++) {
            double meanM = Arrays.stream(axes.get(axis)).average().orElseThrow();
            double spreadM = Math.sqrt(Arrays.stream(axes.get(axis))
                    .map(value -> (value - meanM) * (value - meanM))
                    .average()
                    .orElseThrow());
            double toleranceM = SIGMAS * spreadM / Math.sqrt(PARTICLES);
            String label = names.get(axis) + ", m, against " + peer;
            Agreement.require("mean " + label, meanM, said[1 + axis], Math.sqrt(2) * toleranceM);
            Agreement.require("spread " + label, spreadM, said[4 + axis], toleranceM);
        }
    }
}
