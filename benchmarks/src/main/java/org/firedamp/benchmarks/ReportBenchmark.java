package org.firedamp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.firedamp.db.LocalDatabase;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A mine's year on a platform with ten years of records, beside one that holds only that year. Both run at once and are
 * asked in turn, so that neither gains from a warmer compiler or a quieter moment.
 */
final class ReportBenchmark {
    private static final int SHAFTS = Integer.getInteger("firedamp.bench.shafts", 60);
    private static final int YEAR = 2020;
    private static final List<Integer> DECADE =
            IntStream.range(2015, 2025).boxed().toList();
    /** As many again come first, to warm up. */
    private static final int ROUNDS = Integer.getInteger("firedamp.bench.rounds", 61);

    private static final double MOST_SLOWER = 1.5;

    /** @param figure points to a number that both platforms must give alike */
    private record Question(String label, String path, String figure) {}

    private static final List<Question> QUESTIONS = List.of(
            new Question("annual report", "/facilities/%s/report?year=" + YEAR, "/sensors/kt"),
            new Question(
                    "comparison",
                    "/comparisons?against=shaft-sensors&facility=%s&from=" + YEAR + "-01-01T00:00:00Z&to=" + (YEAR + 1)
                            + "-01-01T00:00:00Z",
                    "/summary/meanErrorKgPerHour"));

    private ReportBenchmark() {}

    static void run(Workshop workshop) throws IOException, InterruptedException, SQLException {
        ServedPlatform tenth = loaded(workshop, "tenth", List.of(YEAR));
        ServedPlatform whole = loaded(workshop, "whole", DECADE);
        for (Question question : QUESTIONS) {
            Timings onTenth = new Timings(question.label() + ", one year stored");
            Timings onWhole = new Timings(question.label() + ", ten years stored");
            for (int round = 0; round < 2 * ROUNDS; round++) {
                String path = question.path()
                        .formatted(SimulatedHistory.mine(round % (SHAFTS / SimulatedHistory.SHAFTS_PER_MINE)));
                long start = System.nanoTime();
                String ofTenth = tenth.get(path);
                long between = System.nanoTime();
                String ofWhole = whole.get(path);
                long end = System.nanoTime();
                requireAlike(question, ofTenth, ofWhole);
                if (round >= ROUNDS) {
                    onTenth.add((between - start) / 1e9);
                    onWhole.add((end - between) / 1e9);
                }
            }
            onTenth.print();
            onWhole.print();
            Timings.printAtMost(
                    question.label() + ", ten years / one", onWhole.medianS() / onTenth.medianS(), MOST_SLOWER);
        }
    }

    private static ServedPlatform loaded(Workshop workshop, String name, List<Integer> years)
            throws IOException, InterruptedException, SQLException {
        LocalDatabase database = LocalDatabase.start(Files.createDirectory(workshop.file(name)));
        workshop.atClose(database::close);
        ServedPlatform platform = new ServedPlatform(workshop, database.admin(), "768m");
        long start = System.nanoTime();
        long rows = new SimulatedHistory(platform, SHAFTS).load(years);
        System.out.printf(
                Locale.ROOT,
                "%d simulated hourly readings of %d shafts loaded in %.0f s%n",
                rows,
                SHAFTS,
                (System.nanoTime() - start) / 1e9);
        // As autovacuum would within a minute, and then in the middle of the timing.
        try (Connection connection = database.admin().connect();
                Statement sql = connection.createStatement()) {
            sql.execute("vacuum analyze");
        }
        return platform;
    }

    private static void requireAlike(Question question, String ofTenth, String ofWhole) {
        JsonNode one = JsonMapper.shared().readTree(ofTenth).at(question.figure());
        JsonNode other = JsonMapper.shared().readTree(ofWhole).at(question.figure());
        if (!one.isNumber() || !other.isNumber() || Math.abs(one.asDouble() - other.asDouble()) > 1e-6) {
            throw new IllegalStateException(
                    "the " + question.label() + " gives " + one + " and " + other + " as " + question.figure());
        }
    }
}
