package org.firedamp.benchmarks;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.firedamp.benchmarks.Client.Answer;
import org.firedamp.launcher.demo.SimulatedFiles;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.service.request.Sha256;

/**
 * Two organisations at a simulated mine. Each write is one of a kind, so a second copy of it is a duplicate, and
 * whatever the platform acknowledges is noted for the {@link Audit}. A write can be sent any number of times.
 */
final class Partners {
    static final String SHAFT = "simulated-shaft";
    static final String MINE = "simulated-mine";
    static final Instant FIRST_HOUR = Instant.parse("2024-06-12T00:00:00Z");

    private static final String OPERATOR = "simulated-operator";
    private static final Position PLACE = new Position(-40, 179.9);

    final Client admin;
    final Client operator;
    final String flightFile = SimulatedFiles.flight(Scenario.helicopter(PLACE, SimulatedFiles.TAKE_OFF, 1200), 3);
    final String flight;

    /** The hash of each dataset's file, by its id. */
    final Map<String, String> datasets = new ConcurrentHashMap<>();

    final Map<Instant, Double> kgPerHourByHour = new ConcurrentHashMap<>();
    final Set<String> jobs = ConcurrentHashMap.newKeySet();
    final Set<String> keys = ConcurrentHashMap.newKeySet();

    private final Client institute;
    private final String institutesFlight;
    private final AtomicInteger serial = new AtomicInteger();
    private final Map<Integer, AtomicInteger> answers = new ConcurrentHashMap<>();
    private final Queue<String> wrongAnswers = new ConcurrentLinkedQueue<>();

    Partners(Client admin) {
        this.admin = admin;
        admin.put("/facilities/" + MINE, Map.of("name", "Simulated mine", "operator", OPERATOR, "simulated", true))
                .id();
        admin.put(
                        "/sources/" + SHAFT,
                        Map.of(
                                "name",
                                "Simulated shaft",
                                "facility",
                                MINE,
                                "type",
                                "ventilation-shaft",
                                "lat",
                                PLACE.lat(),
                                "lon",
                                PLACE.lon()))
                .id();
        operator = partner(OPERATOR);
        institute = partner("simulated-institute");
        flight = upload(operator, "kind=in-situ&name=simulated", flightFile).id();
        institutesFlight =
                upload(institute, "kind=in-situ&name=simulated", flightFile).id();
    }

    private Client partner(String organisation) {
        return admin.with(admin.post("/keys", Map.of("organisation", organisation, "role", "partner"))
                .json()
                .required("key")
                .asString());
    }

    Supplier<Answer> flightUpload() {
        return flightUpload(flightFile);
    }

    Supplier<Answer> flightUpload(String file) {
        String query = "kind=in-situ&name=simulated-" + serial.incrementAndGet();
        return () -> upload(operator, query, file);
    }

    /** An hour of its own with a rate of its own, which is delivered to the inventory. */
    Supplier<Answer> shaftUpload() {
        int number = serial.incrementAndGet();
        Instant hour = FIRST_HOUR.plus(Duration.ofHours(number));
        double kgPerHour = 1000 + number;
        String file = "# Simulated\nsource,start,end,rate_kg_h\n" + SHAFT + "," + hour + "," + hour.plusSeconds(3600)
                + "," + kgPerHour + "\n";
        return () -> {
            Answer answer = upload(operator, "kind=shaft-rates&name=simulated-" + number, file);
            if (answer.isSuccess()) {
                kgPerHourByHour.put(hour, kgPerHour);
            }
            return answer;
        };
    }

    /** The two organisations ask in turn, more or less. */
    Supplier<Answer> job() {
        int seed = serial.incrementAndGet();
        return seed % 2 == 0 ? job(operator, flight, seed) : job(institute, institutesFlight, seed);
    }

    private Supplier<Answer> job(Client submitter, String dataset, int seed) {
        return () -> noted(submitter.post("/jobs", jobRequest(dataset, seed)), jobs::add);
    }

    static Map<String, Object> jobRequest(String dataset, int seed) {
        return Map.of(
                "method", "curtain-mass-balance",
                "sources", List.of(SHAFT),
                "datasets", List.of(dataset),
                "parameters", Map.of("inletDelayS", 5, "seed", seed));
    }

    /** The gateway delivers its entry to the audit log. Unlike the other writes, each sending makes a new one. */
    Supplier<Answer> key() {
        return () ->
                noted(admin.post("/keys", Map.of("organisation", "simulated-public", "role", "viewer")), keys::add);
    }

    private Answer upload(Client sender, String query, String file) {
        return noted(sender.upload("/datasets?" + query, file), id -> datasets.put(id, Sha256.hex(file)));
    }

    private Answer noted(Answer answer, Consumer<String> acknowledged) {
        answers.computeIfAbsent(answer.status(), status -> new AtomicInteger()).incrementAndGet();
        if (answer.isSuccess()) {
            acknowledged.accept(answer.id());
        } else if (answer.status() != 503 && answer.status() != Client.CUT) {
            wrongAnswers.add(answer.toString());
        }
        return answer;
    }

    int answered(int status) {
        return answers.getOrDefault(status, new AtomicInteger()).get();
    }

    /** Neither a success, nor a 503, nor a broken connection. */
    List<String> wrongAnswers() {
        return List.copyOf(wrongAnswers);
    }
}
