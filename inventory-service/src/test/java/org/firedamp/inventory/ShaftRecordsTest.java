package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.inventory.RunningInventory.NOON;
import static org.firedamp.inventory.RunningInventory.OPERATOR;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.at;
import static org.firedamp.inventory.RunningInventory.importEstimates;
import static org.firedamp.inventory.RunningInventory.mine;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.peer;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.sendRates;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.firedamp.service.peer.ShaftRatesMessage;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ShaftRecordsTest {
    @Test
    void hoursAreWeightedByTimeAndGapsAreAbsent() {
        mine("gaps");
        sendRates("gaps", OPERATOR, 0, 50.0, new double[] {0, 15, 100}, new double[] {15, 90, 500}, new double[] {
            240, 300, 0
        });

        JsonNode hours = hourly("gaps");
        assertThat(texts(hours, "/start"))
                .containsExactly("2022-06-14T12:00:00Z", "2022-06-14T13:00:00Z", "2022-06-14T16:00:00Z");
        assertThat(texts(hours, "/rateKgPerHour")).containsExactly("400.0", "500.0", "0.0");
        assertThat(texts(hours, "/coverage")).containsExactly("1.0", "0.5", "1.0");
        assertThat(texts(hours, "/sigmaKgPerHour")).containsOnly("50.0");

        JsonNode page = admin().get(
                        "/api/v1/sources/gaps/hourly?from=2022-06-14T13:40:00Z&to=2022-06-14T16:01:00Z&limit=1")
                .expect(200);
        assertThat(page.get("items")).containsExactly(hours.get(1));
        assertThat(admin().get(page.get("next").asString()).expect(200).get("items"))
                .containsExactly(hours.get(2));
        assertThat(admin().get("/api/v1/sources/gaps/hourly", "Accept", "text/csv")
                        .text())
                .startsWith("start,end,rateKgPerHour,sigmaKgPerHour,coverage")
                .hasLineCount(4);
    }

    @Test
    void aLaterUploadHoldsExactlyWhereItHasDataWhicheverArrivesFirst() {
        mine("overlap");
        UUID later = sendRates("overlap", OPERATOR, 2, null, new double[] {30, 60, 300}, new double[] {120, 180, 300});
        UUID earlier = sendRates("overlap", OPERATOR, 1, 10.0, new double[] {0, 180, 100});

        JsonNode hours = hourly("overlap");
        assertThat(texts(hours, "/rateKgPerHour")).containsExactly("200.0", "100.0", "300.0");
        assertThat(texts(hours, "/coverage")).containsOnly("1.0");
        assertThat(texts(hours, "/sigmaKgPerHour")).containsExactly("null", "10.0", "null");
        assertThat(texts(hours.get(0).get("datasets"), "")).containsExactly(earlier.toString(), later.toString());
        assertThat(texts(hours.get(2).get("datasets"), "")).containsExactly(later.toString());
    }

    @Test
    void sensorErrorsDoNotShrinkAndSettingsApplyToThePast() {
        mine("sensors");
        int size = 4500;
        boolean[] stuck = new boolean[size];
        stuck[2030] = true;
        // 0.25 % of 10000 m³/min at 1000 kg/h.
        var message = new ShaftRatesMessage(
                UUID.randomUUID(),
                OPERATOR,
                NOON,
                "sensors",
                0,
                LongStream.range(0, size).map(i -> at(i).toEpochMilli()).toArray(),
                LongStream.range(0, size).map(i -> at(i + 1).toEpochMilli()).toArray(),
                filled(size, 1000),
                null,
                new ShaftRatesMessage.Sensitivity(filled(size, 4000), filled(size, 0.1), stuck));
        peer().post(ShaftRatesMessage.PATH, message).expect(204);
        peer().post(ShaftRatesMessage.PATH, message).expect(204);

        JsonNode hours = hourly("sensors");
        assertThat(texts(hours, "/coverage")).hasSize(75).containsOnly("1.0");
        assertThat(hours.get(33).get("sigmaKgPerHour").asDouble()).isCloseTo(400.125, within(0.001));
        assertThat(texts(hours, "/stuck")).containsOnlyOnce("true").element(33).isEqualTo("true");

        importEstimates(admin(), "campaign=stuck", "sensors," + at(2000) + "," + at(2060) + ",1000,10")
                .expect(201);
        assertThat(admin().get("/api/v1/comparisons?against=shaft-sensors&campaign=stuck")
                        .expect(200)
                        .at("/pairs/0/caveats/0")
                        .asString())
                .contains("stuck");

        admin().put(
                        "/api/v1/sources/sensors",
                        Map.of(
                                "name",
                                "s",
                                "facility",
                                "sensors",
                                "type",
                                "ventilation-shaft",
                                "leakPercent",
                                25,
                                "ch4ErrorPercentagePoints",
                                0))
                .expect(200);
        assertThat(hourly("sensors").get(0).get("rateKgPerHour").asDouble()).isEqualTo(750);
        assertThat(hourly("sensors").get(0).get("sigmaKgPerHour").asDouble()).isEqualTo(7.5);
    }

    @Test
    void recordsAreClosedToAllButThoseConcerned() {
        mine("closed");
        String path = "/api/v1/sources/closed/hourly";
        sendRates("closed", "former-operator", 1, 1.0, new double[] {0, 120, 100});
        sendRates("closed", "platform", 2, 1.0, new double[] {60, 180, 200});

        for (Api reader : List.of(admin(), regulator(), partner(OPERATOR))) {
            assertThat(reader.get(path).expect(200).get("items")).hasSize(3);
        }
        assertThat(texts(partner("former-operator").get(path).expect(200).get("items"), "/rateKgPerHour"))
                .containsExactly("100.0");
        for (Api other : List.of(partner("rival"), viewer(OPERATOR), viewer("former-operator"))) {
            other.get(path).expect(404);
        }
    }

    @Test
    void anUnsoundMessageIsRefused() {
        mine("unsound");
        var overlapping = new ShaftRatesMessage(
                UUID.randomUUID(),
                OPERATOR,
                NOON,
                "unsound",
                0,
                new long[] {0, 5},
                new long[] {10, 15},
                new double[2],
                null,
                null);

        assertThat(peer().post(ShaftRatesMessage.PATH, overlapping).problem(422))
                .contains("Sample 1");
        assertThat(hourly("unsound")).isEmpty();
    }

    private static double[] filled(int size, double value) {
        return IntStream.range(0, size).mapToDouble(i -> value).toArray();
    }

    private static JsonNode hourly(String source) {
        return regulator()
                .get("/api/v1/sources/" + source + "/hourly")
                .expect(200)
                .get("items");
    }
}
