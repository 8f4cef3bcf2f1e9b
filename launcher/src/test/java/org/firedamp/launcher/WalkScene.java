package org.firedamp.launcher;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firedamp.launcher.RouteTable.Who;
import org.firedamp.launcher.demo.SimulatedFiles;
import org.firedamp.testing.Api;
import tools.jackson.databind.JsonNode;

/** What the walk finds on the platform: a simulated mine with its public figures, and then its operator's closed data. */
final class WalkScene {
    private static final String OPERATOR = "simulated-operator";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([\\w-]+)}");
    private static final Map<String, String> REASON = Map.of("reason", "Checked.");

    final Map<Who, String> keys = new EnumMap<>(Who.class);

    /** The ids, hashes, names and figures that only the owner, regulators and admins may learn. */
    final Set<String> closed = new LinkedHashSet<>();

    private final String address;
    private final Map<String, String> ids = new HashMap<>();
    private final Map<String, byte[]> files = WalkFiles.byName();

    WalkScene(String address, String adminKey) throws IOException {
        this.address = address;
        keys.put(Who.NOBODY, "");
        keys.put(Who.ADMIN, adminKey);
        keys.put(Who.VIEWER, issue(OPERATOR, "viewer").get("key").asString());
        keys.put(
                Who.STRANGER, issue("simulated-institute", "partner").get("key").asString());
        keys.put(Who.OWNER, issue(OPERATOR, "partner").get("key").asString());
        keys.put(
                Who.REGULATOR,
                issue("simulated-authority", "regulator").get("key").asString());
        name("key", issue(OPERATOR, "viewer"));
        addRegisters();
        importEstimates(
                Who.OWNER, "campaign=walk-public&method=drone", "walk-1" + WalkFiles.HOUR + "1620,210,Simulated");
        as(Who.REGULATOR)
                .put("/api/v1/estimates/publication?campaign=walk-public", REASON)
                .expect(200);
        name("published", firstEstimate("campaign=walk-public"));
        // Whoever may import can ask for any window of any shaft, and must not get the shaft's records back for it.
        importEstimates(Who.STRANGER, "campaign=walk-stranger&method=car", "walk-1" + WalkFiles.HOUR + "1710,400,=1+1");
    }

    private void addRegisters() {
        Api admin = as(Who.ADMIN);
        for (String mine : List.of("walk", "walk-twin")) {
            admin.put(
                            "/api/v1/facilities/" + mine,
                            Map.of(
                                    "name",
                                    "Simulated mine",
                                    "lat",
                                    14,
                                    "lon",
                                    mine.equals("walk") ? 113 : 112,
                                    "operator",
                                    OPERATOR,
                                    "simulated",
                                    true))
                    .expect(201);
        }
        admin.put(
                        "/api/v1/sources/walk-1",
                        Map.of(
                                "name",
                                "Simulated shaft 1",
                                "facility",
                                "walk",
                                "type",
                                "ventilation-shaft",
                                "lat",
                                WalkFiles.SHAFT.lat(),
                                "lon",
                                WalkFiles.SHAFT.lon()))
                .expect(201);
        admin.put(
                        "/api/v1/regions/walk",
                        Map.of("name", "Simulated basin", "bbox", List.of(111, 13, 113.5, 15), "simulated", true))
                .expect(201);
        admin.put(
                        "/api/v1/regions/walk/totals/study",
                        Map.of(
                                "name",
                                "Simulated study",
                                "year",
                                2024,
                                "ktPerYear",
                                40,
                                "shafts",
                                3,
                                "citation",
                                "Simulated"))
                .expect(201);
        admin.put("/api/v1/facilities/walk/coal/2024", Map.of("ktCoal", 2000)).expect(201);
        Map.of("points", "points&simulated=true", "grid", "cams&simulated=true", "outline", "gem")
                .forEach((file, type) -> name(
                        file,
                        admin.upload("/api/v1/inventories?name=Simulated&type=" + type, files.get(file))
                                .expect(201)));
        for (String twin : List.of("walk-a", "walk-b")) {
            admin.put("/api/v1/facilities/" + twin, Map.of("name", "Simulated record", "simulated", true))
                    .expect(201);
        }
        name(
                "link",
                admin.post("/api/v1/links", Map.of("facilities", List.of("walk-a", "walk-b")))
                        .expect(201));
    }

    /** Nothing here is published, so nothing that an outsider reads may change by it. */
    void addClosedData() {
        upload("sensors", "shaft-sensors&source=walk-1", SimulatedFiles.shaftSensors(1234, 1));
        upload(
                "rates",
                "shaft-rates&source=walk-1",
                "start,end,rate_kg_h\n2021-03-01T00:00:00Z,2021-03-01T01:00:00Z,4817.25\n");
        upload("flight", "in-situ", WalkFiles.flight());
        upload("spectra", "spectra", WalkFiles.spectra());
        upload("table", "spectra", WalkFiles.weightingTable());
        String curtain =
                "{\"method\": \"curtain-mass-balance\", \"sources\": [\"walk-1\"], \"datasets\": [\"${flight}\"], \"parameters\": %s}";
        submit("job", curtain.formatted("{\"inletDelayS\": 5}"));
        submit("failed", curtain.formatted("{\"end\": \"2024-06-12T09:00:30Z\"}"));
        submit(
                "retrieval",
                "{\"method\": \"wfm-doas\", \"datasets\": [\"${spectra}\", \"${table}\"], "
                        + "\"parameters\": {\"backgroundColumnMolecCm2\": 3.8e19, \"conversionFactor\": 0.69}}");
        // A job may finish before it is cancelled. Each seed makes another.
        AtomicInteger seed = new AtomicInteger();
        await().atMost(Launched.PATIENCE).pollInSameThread().until(() -> {
            submit("cancelled", curtain.formatted("{\"seed\": " + seed.incrementAndGet() + "}"));
            return as(Who.OWNER).delete(fill("/api/v1/jobs/${cancelled}")).status() == 200;
        });

        String correction = "walk-1" + WalkFiles.HOUR + "7391.25,611.5,Simulated";
        closeFile(importEstimates(Who.OWNER, "campaign=walk-public&method=drone", correction));
        closeFile(importEstimates(
                Who.OWNER, "campaign=walk-closed&region=walk", WalkFiles.HOUR + "8263.75,905.5,Simulated"));
        closeFile(importEstimates(
                Who.OWNER,
                "campaign=walk-closed",
                "walk-1,2022-05-01T09:00:00Z,2022-05-01T10:00:00Z,6529.75,700,Simulated"));
        name("imported", firstEstimate("campaign=walk-closed"));
        closed.addAll(List.of("walk-closed", "4817.25", "7391.25", "8263.75", "6529.75"));

        awaitItems("/estimates?job=${job}");
        awaitItems("/sources/walk-1/hourly?from=2024-01-01");
        awaitItems("/sources/walk-1/hourly?to=2022-01-01");
        await().atMost(Launched.PATIENCE)
                .until(() -> Stream.of("accepted", "running")
                        .allMatch(status -> itemsOf("/jobs?status=" + status).isEmpty()));
        name("computed", firstEstimate("job=${job}"));
        for (JsonNode estimate : itemsOf("/estimates?region=walk&owner=" + OPERATOR)) {
            closed.addAll(List.of(
                    estimate.get("id").asString(), estimate.get("rateKgPerHour").toString()));
        }
        itemsOf("/sources/walk-1/hourly")
                .forEach(hour -> closed.add(hour.get("rateKgPerHour").toString()));
    }

    Api as(Who who) {
        return with(keys.get(who));
    }

    Api with(String key) {
        return new Api(address, () -> key);
    }

    JsonNode issue(String organisation, String role) {
        return as(Who.ADMIN)
                .post("/api/v1/keys", Map.of("organisation", organisation, "role", role))
                .expect(201);
    }

    byte[] file(String name) {
        return Objects.requireNonNull(files.get(name), name);
    }

    /** Puts ids in place of their names. One that is not there yet stays. */
    String fill(String text) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(ids.getOrDefault(name.group(1), name.group())));
    }

    private void name(String name, JsonNode thing) {
        ids.put(name, thing.get("id").asString());
    }

    private void upload(String name, String kind, String file) {
        JsonNode dataset = as(Who.OWNER)
                .upload("/api/v1/datasets?name=Simulated&campaign=walk-closed&kind=" + kind, file)
                .expect(201);
        name(name, dataset);
        closeFile(dataset);
    }

    private void submit(String name, String request) {
        name(name, as(Who.OWNER).post("/api/v1/jobs", fill(request)).expect(202));
        closed.add(ids.get(name));
    }

    private JsonNode importEstimates(Who who, String query, String row) {
        return as(who).upload("/api/v1/estimates?" + query, WalkFiles.ESTIMATES + row + "\n")
                .expect(201);
    }

    private void closeFile(JsonNode stored) {
        closed.addAll(List.of(stored.get("id").asString(), stored.get("sha256").asString()));
    }

    private JsonNode firstEstimate(String query) {
        return itemsOf("/estimates?" + query).get(0);
    }

    private void awaitItems(String path) {
        await(path).atMost(Launched.PATIENCE).until(() -> !itemsOf(path).isEmpty());
    }

    private JsonNode itemsOf(String path) {
        return as(Who.OWNER).get("/api/v1" + fill(path)).expect(200).get("items");
    }
}
