package org.firedamp.inventory;

import static org.firedamp.inventory.RunningInventory.NOON;
import static org.firedamp.inventory.RunningInventory.OPERATOR;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.importEstimates;
import static org.firedamp.inventory.RunningInventory.sendRates;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.firedamp.testing.Api;
import tools.jackson.databind.JsonNode;

/** A made-up mine in a made-up row of E-PRTR, built up step by step. */
record ReportedMine(String id, int year) {
    static ReportedMine of(String key, int year, double reportedKgPerHour, double lat, double lon) {
        admin().upload(
                        "/api/v1/inventories?type=e-prtr",
                        "reportingYear,EPRTRAnnexIMainActivityCode,FacilityInspireID,facilityName,Latitude,Longitude,targetRelease,Pollutant,Releases\n"
                                + "%d,3(a),XX/%s,Pit %s,%s,%s,AIR,CH4,%d\n"
                                        .formatted(year, key, key, lat, lon, Math.round(reportedKgPerHour * 8760)))
                .expect(201);
        return new ReportedMine(
                admin().get("/api/v1/facilities?identifier=XX/" + key)
                        .expect(200)
                        .at("/items/0/id")
                        .asString(),
                year);
    }

    ReportedMine with(Map<String, Object> fields) {
        Map<String, Object> all = new HashMap<>(fields);
        all.put("name", id);
        admin().put("/api/v1/facilities/" + id, all).expect(200);
        return this;
    }

    ReportedMine shaft(String source) {
        return source(source, Map.of("type", "ventilation-shaft"));
    }

    ReportedMine source(String source, Map<String, Object> fields) {
        Map<String, Object> all = new HashMap<>(fields);
        all.putAll(Map.of("name", source, "facility", id));
        admin().put("/api/v1/sources/" + source, all).expect(201);
        return this;
    }

    /** A steady rate, good to 2 %, over the first days of the year. */
    ReportedMine records(String source, double kgPerHour, int days) {
        long first =
                Duration.between(NOON, Instant.parse(year + "-01-01T00:00:00Z")).toMinutes();
        sendRates(
                source,
                OPERATOR,
                0,
                0.02 * kgPerHour,
                IntStream.range(0, days)
                        .mapToObj(day -> new double[] {first + 1440.0 * day, first + 1440.0 * (day + 1), kgPerHour})
                        .toArray(double[][]::new));
        return this;
    }

    /** An hour's flight, good to 10 %, on a day in January. */
    ReportedMine flown(String sources, int day, double kgPerHour) {
        importEstimates(
                        admin(),
                        "campaign=" + id,
                        "%s,%d-01-%02dT10:00:00Z,%d-01-%02dT11:00:00Z,%s,%s"
                                .formatted(sources, year, day, year, day, kgPerHour, kgPerHour / 10))
                .expect(201);
        return this;
    }

    JsonNode report() {
        return report(admin());
    }

    JsonNode report(Api caller) {
        return caller.get("/api/v1/facilities/" + id + "/report?year=" + year).expect(200);
    }

    JsonNode pairs() {
        return admin().get("/api/v1/comparisons?against=e-prtr&facility=" + id)
                .expect(200)
                .get("pairs");
    }
}
