package org.firedamp.inventory;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.peer.ShaftRatesMessage;
import org.firedamp.testing.Api;
import org.firedamp.testing.TestDatabase;
import org.firedamp.testing.TestService;
import tools.jackson.databind.JsonNode;

/** One service and database for all tests. Each test makes up its own mines, so none sees another's data. */
final class RunningInventory {
    static final String OPERATOR = "mining-company";
    static final Instant NOON = Instant.parse("2022-06-14T12:00:00Z");
    static final TestService SERVICE =
            TestService.start(ServiceSchema.INVENTORY, InventoryApplication.class, TestDatabase.create());

    private RunningInventory() {}

    static Api admin() {
        return SERVICE.as("platform", Role.ADMIN);
    }

    static Api regulator() {
        return SERVICE.as("authority", Role.REGULATOR);
    }

    static Api partner(String organisation) {
        return SERVICE.as(organisation, Role.PARTNER);
    }

    static Api viewer(String organisation) {
        return SERVICE.as(organisation, Role.VIEWER);
    }

    static Api peer() {
        return SERVICE.asPeer(Caller.PLATFORM);
    }

    /** A simulated mine with one shaft of the same id. */
    static void mine(String id) {
        admin().put(
                        "/api/v1/facilities/" + id,
                        Map.of("name", "Simulated " + id, "operator", OPERATOR, "simulated", true))
                .expect(201);
        shaft(id, id);
    }

    static void shaft(String id, String facility) {
        admin().put("/api/v1/sources/" + id, Map.of("name", id, "facility", facility, "type", "ventilation-shaft"))
                .expect(201);
    }

    static Instant at(long minutesPastNoon) {
        return NOON.plusSeconds(60 * minutesPastNoon);
    }

    /** Sends stated rates, each as its first minute past noon, its last, and kg/h. */
    static UUID sendRates(String source, String owner, int uploadOrder, Double sigma, double[]... rows) {
        Double[] sigmas = new Double[rows.length];
        Arrays.fill(sigmas, sigma);
        UUID dataset = UUID.randomUUID();
        peer().post(
                        ShaftRatesMessage.PATH,
                        new ShaftRatesMessage(
                                dataset,
                                owner,
                                at(uploadOrder),
                                source,
                                0,
                                Stream.of(rows)
                                        .mapToLong(row -> at((long) row[0]).toEpochMilli())
                                        .toArray(),
                                Stream.of(rows)
                                        .mapToLong(row -> at((long) row[1]).toEpochMilli())
                                        .toArray(),
                                Stream.of(rows).mapToDouble(row -> row[2]).toArray(),
                                sigmas,
                                null))
                .expect(204);
        return dataset;
    }

    /** Over the hour from noon, with an interval from 30 % below to 100 % above. */
    static EstimatesMessage.Estimate jobEstimate(double kgPerHour, String... sources) {
        return new EstimatesMessage.Estimate(
                UUID.randomUUID(),
                List.of(sources),
                NOON,
                at(60),
                kgPerHour,
                0.3 * kgPerHour,
                0.7 * kgPerHour,
                2 * kgPerHour,
                Map.of("windSpeedKgPerHour", 0.3 * kgPerHour),
                List.of(new EstimatesMessage.Flag("low-wind", "The wind was weak.", 2.0, 3.0, "m/s")));
    }

    static EstimatesMessage sendEstimates(
            String owner, String method, UUID flight, int submitOrder, EstimatesMessage.Estimate... estimates) {
        EstimatesMessage message = new EstimatesMessage(
                UUID.randomUUID(),
                owner,
                method,
                null,
                List.of(UUID.randomUUID()),
                List.of("hash-" + flight),
                at(submitOrder),
                List.of(estimates));
        peer().post(EstimatesMessage.PATH, message).expect(204);
        return message;
    }

    static Api.Answer importEstimates(Api caller, String query, String... rows) {
        return caller.upload(
                "/api/v1/estimates?" + query,
                "source,start,end,rate_kg_h,sigma_kg_h\n" + String.join("\n", rows) + "\n");
    }

    /** One field of each element, by a JSON pointer such as {@code /topDown/rateKgPerHour}. */
    static List<String> texts(JsonNode array, String pointer) {
        return array.valueStream()
                .map(item -> item.requiredAt(pointer))
                .map(value -> value.isNull() ? "null" : value.asString())
                .toList();
    }
}
