package org.firedamp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.firedamp.db.ServiceSchema;

/** Random {@code kill -9} of two of each service and of PostgreSQL, under steady traffic. Options: kills, seed. */
final class FaultsBenchmark {
    private static final int COPIES = 2;
    private static final int STARTING_AT_ONCE = 2;
    private static final int ONE_IN_SO_MANY_IS_THE_DATABASE = 10;
    private static final int LONGEST_PAUSE_MS = 1000;

    private FaultsBenchmark() {}

    @SuppressWarnings("try")
    static void run(Workshop workshop) throws IOException, InterruptedException, SQLException {
        int kills = workshop.option("kills", 100);
        int seed = workshop.option("seed", 1);
        Database database = new Database(Files.createDirectory(workshop.file("database")));
        workshop.atClose(database::close);
        Installation platform = new Installation(workshop.file(""), database).balanced();
        workshop.atClose(platform::close);
        Partners partners = start(platform, new SharedClasses(workshop));

        Map<String, Integer> killed = new TreeMap<>();
        long startNanos = System.nanoTime();
        try (Traffic ignored = new Traffic(partners, Duration.ofMillis(700))) {
            Random dice = new Random(seed);
            for (int kill = 1; kill <= kills; kill++) {
                killed.merge(killOne(platform, database, dice), 1, Integer::sum);
                if (kill % 10 == 0 || kill == kills) {
                    System.out.printf(
                            "%d kills after %d s: %s%n",
                            kill,
                            Duration.ofNanos(System.nanoTime() - startNanos).toSeconds(),
                            killed);
                }
            }
            platform.all().forEach(Instance::port);
        }
        report(partners, database);
    }

    private static Partners start(Installation platform, SharedClasses classes)
            throws IOException, InterruptedException {
        Stream.of(ServiceSchema.values()).forEach(service -> platform.add(service, () -> classes.optionsFor(service)));
        Partners partners = new Partners(platform.admin());
        partners.shaftUpload().get().id();
        String job = partners.job().get().id();
        Patience.until(
                "the first job is done",
                () -> partners.admin.get("/jobs/" + job + "/result").isSuccess());
        classes.make();
        for (int copy = 1; copy < COPIES; copy++) {
            Stream.of(ServiceSchema.values())
                    .forEach(service -> platform.add(service, () -> classes.optionsFor(service)));
        }
        platform.all().forEach(Instance::port);
        return partners;
    }

    /** The seed fixes who dies and after what pause. A victim that is still starting is first let come up. */
    private static String killOne(Installation platform, Database database, Random dice)
            throws IOException, SQLException {
        Duration pause = Duration.ofMillis(dice.nextInt(LONGEST_PAUSE_MS));
        if (dice.nextInt(ONE_IN_SO_MANY_IS_THE_DATABASE) == 0) {
            // A service that finds no database at its start ends, for its supervisor to start it again.
            platform.all().forEach(Instance::port);
            Patience.pause(pause);
            database.crash();
            return "PostgreSQL";
        }
        ServiceSchema service = List.of(ServiceSchema.values()).get(dice.nextInt(ServiceSchema.values().length));
        Instance victim = platform.of(service).get(dice.nextInt(COPIES));
        victim.port();
        Patience.until(
                "there is a core for another start",
                () -> platform.all().stream()
                                .filter(each -> each.isAlive() && !each.isReady())
                                .count()
                        < STARTING_AT_ONCE);
        Patience.pause(pause);
        victim.kill();
        victim.start();
        return service.id();
    }

    private static void report(Partners partners, Database database) throws SQLException {
        Audit audit = Audit.of(partners, database.admin());
        System.out.printf(
                "acknowledged: %d uploads, %d jobs, %d keys%n",
                partners.datasets.size(), partners.jobs.size(), partners.keys.size());
        System.out.printf(
                "not acknowledged: %d answered 503, %d cut off, %d answered otherwise%n",
                partners.answered(503),
                partners.answered(Client.CUT),
                partners.wrongAnswers().size());
        System.out.printf(
                "jobs that were started again: %d; the slowest took %d s from its request to its result%n",
                database.count("select count(*) from flux.job where run > 1"),
                database.count("select ceil(extract(epoch from max(finished_at - submitted_at)))::int from flux.job"));
        System.out.printf(
                "lost: %d, duplicated: %d, half stored: %d%n",
                audit.lost().size(),
                audit.duplicated().size(),
                audit.halfStored().size());
        Stream.concat(audit.findings().stream(), partners.wrongAnswers().stream())
                .forEach(System.out::println);
        boolean sharp = Audit.findsSabotage(partners, database);
        System.out.println("one of each, planted afterwards: " + (sharp ? "all found" : "NOT FOUND"));
        if (!sharp || !audit.findings().isEmpty() || !partners.wrongAnswers().isEmpty()) {
            throw new IllegalStateException("the platform did not come through");
        }
    }
}
