package org.firedamp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.ServiceTokens;

/**
 * Readers with and without uploads and jobs beside them, and the gateway beside a service called directly. Options:
 * readers, and in seconds warmup, loaded, quiet and throughput.
 */
final class LoadBenchmark {
    private static final int STRETCHES = 5;
    private static final int LARGE_UPLOAD_ROWS = 200_000;
    private static final Duration BETWEEN_LARGE_UPLOADS = Duration.ofSeconds(10);
    private static final List<String> OF_THE_INVENTORY = List.of(
            "/facilities?q=simulated",
            "/facilities/" + Partners.MINE,
            "/sources/" + Partners.SHAFT + "/hourly?from=2024-06-12T00:00:00Z&to=2024-06-13T00:00:00Z",
            "/estimates?source=" + Partners.SHAFT + "&limit=10",
            "/comparisons?source=" + Partners.SHAFT + "&against=shaft-sensors");

    private final Workshop workshop;
    private final Installation platform;
    private final Partners partners;
    private final int readers;
    private final List<String> paths = new ArrayList<>(OF_THE_INVENTORY);

    private LoadBenchmark(Workshop workshop, Installation platform) {
        this.workshop = workshop;
        this.platform = platform;
        readers = workshop.option("readers", 64);
        System.setProperty("http.maxConnections", String.valueOf(2 * readers));
        partners = new Partners(platform.admin());
        partners.shaftUpload().get().id();
        paths.add("/jobs/" + partners.job().get().id());
        paths.add("/datasets?limit=10");
        paths.add("/datasets/" + partners.flight + "/rows?limit=100");
    }

    static void run(Workshop workshop) throws IOException, InterruptedException {
        Database database = new Database(Files.createDirectory(workshop.file("database")));
        workshop.atClose(database::close);
        Installation platform = new Installation(workshop.file(""), database);
        workshop.atClose(platform::close);
        // The optimising compilers of four JVMs would take the cores for most of the run.
        List<String> options = Stream.concat(Installation.QUICK_START.stream(), Stream.of("-Xms256m", "-Xmx512m"))
                .toList();
        for (ServiceSchema service :
                List.of(ServiceSchema.INVENTORY, ServiceSchema.INGEST, ServiceSchema.FLUX, ServiceSchema.GATEWAY)) {
            platform.add(service, () -> options);
        }
        new LoadBenchmark(workshop, platform).measure(database);
    }

    private void measure(Database database) throws IOException, InterruptedException {
        read(partners.admin, paths, seconds("warmup", 10));
        Readers loaded = readUnderTraffic(seconds("loaded", 300));
        int waiting = (int) database.count("select count(*) from flux.job where status <> 'SUCCESSFUL'");
        Audit audit = Audit.of(partners, database.admin());
        // Afterwards, so that the comparison is not with a cold start.
        Readers quiet = read(partners.admin, paths, seconds("quiet", 30));
        loaded.print("with uploads and jobs");
        quiet.print("without");
        System.out.printf(
                "beside them %d uploads and %d jobs, of which %d were not yet done at the end; lost or spoilt: %d%n",
                partners.datasets.size(),
                partners.jobs.size(),
                waiting,
                audit.findings().size());
        int failedWrites = partners.answered(503)
                + partners.answered(Client.CUT)
                + partners.wrongAnswers().size();
        int failedReads = loaded.plus(quiet).failures().values().stream()
                .mapToInt(Integer::intValue)
                .sum();
        Timings.printAtMost("requests that failed", failedReads + failedWrites, 0);
        Timings.printAtMost("95th percentile, with / without", loaded.percentileMs(95) / quiet.percentileMs(95), 5);
        Duration each = seconds("throughput", 24).dividedBy(8);
        compareWithDirect("the inventory's reads", OF_THE_INVENTORY, each);
        compareWithDirect("one facility alone", List.of("/facilities/" + Partners.MINE), each);
    }

    @SuppressWarnings("try")
    private Readers readUnderTraffic(Duration time) throws IOException, InterruptedException {
        String large = Files.readString(SimulatedRows.write(workshop.file("large.csv"), LARGE_UPLOAD_ROWS));
        Readers all = new Readers(Duration.ZERO, List.of(), Map.of());
        List<Double> liveMb = new ArrayList<>();
        for (int stretch = 1; stretch <= STRETCHES; stretch++) {
            try (Traffic traffic = new Traffic(partners, Duration.ofMillis(500))) {
                traffic.keepSending(() -> partners.flightUpload(large), BETWEEN_LARGE_UPLOADS);
                all = all.plus(read(partners.admin, paths, time.dividedBy(STRETCHES)));
            }
            liveMb.add(printMemory(all.time()));
        }
        Timings.printAtMost("live heap, last / first", liveMb.get(STRETCHES - 1) / liveMb.get(0), 1.2);
        return all;
    }

    /** Between two stretches, since finding the live heap stops each service for a full collection. */
    private double printMemory(Duration after) throws IOException, InterruptedException {
        double liveMb = 0;
        double residentMb = 0;
        for (Instance service : platform.all()) {
            String histogram =
                    workshop.run(Map.of(), Instance.JAVA.resolveSibling("jcmd"), service.pid(), "GC.class_histogram");
            liveMb += Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6;
            residentMb += Long.parseLong(workshop.run(Map.of(), "ps", "-o", "rss=", "-p", service.pid())) * 1024 / 1e6;
        }
        System.out.printf(
                Locale.ROOT,
                "after %3d s the four services have %.0f MB of live heap, %.0f MB resident%n",
                after.toSeconds(),
                liveMb,
                residentMb);
        return liveMb;
    }

    /** In the order A B B A, so that a drift favours neither. The direct caller's token is signed beforehand. */
    private void compareWithDirect(String label, List<String> routes, Duration each) {
        String token = new ServiceTokens(
                        ServiceSchema.GATEWAY,
                        platform.serviceSecret,
                        Clock.offset(Clock.systemUTC(), Duration.ofHours(1)))
                .sign(Caller.PLATFORM, ServiceSchema.INVENTORY);
        Client service = new Client(platform.addressOf(ServiceSchema.INVENTORY), () -> token);
        Readers first = read(partners.admin, routes, each);
        Readers direct = read(service, routes, each).plus(read(service, routes, each));
        Readers forwarded = first.plus(read(partners.admin, routes, each));
        direct.print("directly");
        forwarded.print("through the gateway");
        Timings.printAtLeast("gateway / direct, " + label, forwarded.perSecond() / direct.perSecond(), 0.5);
    }

    private Readers read(Client client, List<String> routes, Duration time) {
        return Readers.run(readers, client, routes, time);
    }

    private Duration seconds(String option, int usual) {
        return Duration.ofSeconds(workshop.option(option, usual));
    }
}
