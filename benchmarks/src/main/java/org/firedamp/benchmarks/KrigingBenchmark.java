package org.firedamp.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.firedamp.science.kriging.Cells;
import org.firedamp.science.kriging.KrigedPlane;
import org.firedamp.science.kriging.KrigingSettings;
import org.firedamp.science.kriging.Variogram;
import org.firedamp.science.plane.FlightPlane;

/** The variogram, its fit and ordinary kriging beside R's gstat: the same cells and grid, each side with its own fit. */
final class KrigingBenchmark {
    private static final int WARM_UP_ROUNDS = 20;
    private static final int ROUNDS = 5;
    private static final int OURS_PER_ROUND = 5;
    private static final int LEADING_NUMBERS = 4;

    private KrigingBenchmark() {}

    static void run(Workshop workshop) throws IOException, InterruptedException {
        FlightPlane plane = SimulatedPlane.flown();
        FlightPlane.Outline outline = plane.outline();
        double widthM = outline.leftM() - outline.rightM();
        Cells cells = Cells.of(plane);
        Runnable krige = () -> KrigedPlane.of(cells, outline, KrigingSettings.DEFAULTS);
        Timings first = new Timings("Firedamp, first plane after start");
        first.time(1, krige);
        IntStream.range(1, WARM_UP_ROUNDS).forEach(round -> krige.run());

        KrigedPlane kriged = KrigedPlane.of(cells, outline, KrigingSettings.DEFAULTS);
        int columns = kriged.leftM().length;
        int nodes = columns * kriged.heightM().length;
        Path cellsFile =
                workshop.table("cells.csv", IntStream.range(0, cells.size()).mapToObj(i ->
                        new double[] {cells.leftM()[i] / widthM, cells.heightM()[i] / outline.topM(), cells.ppm()[i]}));
        Path gridFile = workshop.table("grid.csv", IntStream.range(0, nodes).mapToObj(i ->
                new double[] {kriged.leftM()[i % columns] / widthM, kriged.heightM()[i / columns] / outline.topM()}));
        System.out.printf(Locale.ROOT, "%d cells of a simulated flight, kriged to %d nodes%n", cells.size(), nodes);

        Timings ours = new Timings("Firedamp");
        Timings gstat = new Timings("gstat variogram, fit.variogram and krige");
        double[] said = {};
        for (int round = 0; round < ROUNDS; round++) {
            ours.time(OURS_PER_ROUND, krige);
            said = Workshop.numbers(workshop.r("krige_with_gstat.R", cellsFile, gridFile));
            gstat.add(said[0]);
        }

        requireAgreement(kriged, fromPeer(said, kriged, widthM, outline.topM()), plane);
        List.of(first, ours, gstat).forEach(Timings::print);
        Timings.printAtLeast("gstat / Firedamp", gstat.medianS() / ours.medianS(), 10);
    }

    private static KrigedPlane fromPeer(double[] said, KrigedPlane ours, double widthM, double topM) {
        int columns = ours.leftM().length;
        double[][] ppm = new double[ours.heightM().length][];
        Arrays.setAll(
                ppm,
                row -> Arrays.copyOfRange(
                        said, LEADING_NUMBERS + row * columns, LEADING_NUMBERS + (row + 1) * columns));
        Variogram variogram = new Variogram(0, said[1], said[2] * widthM, said[3] * topM);
        return new KrigedPlane(ours.sampleVariogram(), variogram, ours.leftM(), ours.heightM(), ppm);
    }

    private static void requireAgreement(KrigedPlane ours, KrigedPlane peers, FlightPlane plane) {
        Variogram fit = ours.variogram();
        Variogram peersFit = peers.variogram();
        Agreement.require("sill, ppm2", fit.sillPpm2(), peersFit.sillPpm2(), 0.02 * fit.sillPpm2());
        Agreement.require(
                "horizontal range, m",
                fit.horizontalRangeM(),
                peersFit.horizontalRangeM(),
                0.02 * fit.horizontalRangeM());
        Agreement.require(
                "vertical range, m", fit.verticalRangeM(), peersFit.verticalRangeM(), 0.02 * fit.verticalRangeM());
        Agreement.require("rate, kg/h", ours.kgPerHour(plane), peers.kgPerHour(plane), 1e-3 * ours.kgPerHour(plane));
        double[] ppm = flat(ours);
        double[] peersPpm = flat(peers);
        int worst = 0;
        for (int i = 0; i < ppm.length; i++) {
            if (!(Math.abs(ppm[i] - peersPpm[i]) <= Math.abs(ppm[worst] - peersPpm[worst]))) {
                worst = i;
            }
        }
        double peakPpm = Arrays.stream(ppm).max().orElseThrow();
        Agreement.require("the node that differs most, ppm", ppm[worst], peersPpm[worst], 0.005 * peakPpm);
    }

    private static double[] flat(KrigedPlane kriged) {
        return Arrays.stream(kriged.enhancementPpm())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
