package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.inventory.RunningInventory.OPERATOR;
import static org.firedamp.inventory.RunningInventory.SERVICE;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.mine;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.peer;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.LongStream;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.shaft.ShaftFile;
import org.firedamp.inventory.shaft.ShaftRecords;
import org.firedamp.inventory.shaft.ShaftYear;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.peer.ShaftRatesMessage;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ShaftYearsTest {
    private static final double EXACT = 1e-9;

    @Test
    void gapsAreFilledProRataOverTheHoursOfTheCalendarYear() {
        mine("leap");
        UUID winter = sendRate("leap", "2019-12-01", "2020-01-11", 1000, "hash-of-winter");
        UUID summer = sendRate("leap", "2020-07-01", "2020-07-31", 2000, null);

        ShaftYear year = yearOf("leap", 2020).orElseThrow();
        assertThat(year.measuredKt()).isCloseTo(0.24 + 1.44, within(EXACT));
        assertThat(year.filledKt()).isCloseTo(1750 * 8784e-6, within(EXACT));
        assertThat(year.sigmaKt()).isCloseTo(175 * 8784e-6, within(EXACT));
        assertThat(year.uptime()).isCloseTo(40.0 / 366, within(EXACT));
        assertThat(year.longestGapStart()).isEqualTo(day("2020-01-11"));
        assertThat(year.longestGapHours()).isEqualTo(172 * 24);
        assertThat(year.running()).isFalse();
        assertThat(year.sensorShare()).isZero();
        assertThat(year.samplingIntervalS()).isNull();
        assertThat(year.sampledEachMinuteShare()).isNull();
        assertThat(year.datasets())
                .containsExactly(new ShaftFile(winter, "hash-of-winter"), new ShaftFile(summer, null));
        assertThat(yearOf("leap", 2021)).isEmpty();

        peer().post("/internal/v1/shaft-files", new ShaftFile(summer, "late")).expect(204);
        assertThat(yearOf("leap", 2020).orElseThrow().datasets()).contains(new ShaftFile(summer, "late"));
    }

    @Test
    void onlyTheActiveTimeIsFilledAndRecordsOutsideItCountAsTheyAre() {
        mine("seasonal");
        admin().put(
                        "/api/v1/sources/seasonal",
                        Map.of(
                                "name",
                                "s",
                                "facility",
                                "seasonal",
                                "type",
                                "ventilation-shaft",
                                "activeFrom",
                                "2021-06-01",
                                "activeTo",
                                "2021-06-30"))
                .expect(200);
        sendRate("seasonal", "2021-01-01", "2021-01-11", 100, "a");
        sendRate("seasonal", "2022-01-01", "2022-01-11", 100, "a");
        assertThat(yearOf("seasonal", 2021).orElseThrow().filledKt()).isNull();

        sendRate("seasonal", "2021-06-01", "2021-06-16", 1000, "b");
        ShaftYear year = yearOf("seasonal", 2021).orElseThrow();
        assertThat(year.activeHours()).isEqualTo(720);
        assertThat(year.uptime()).isEqualTo(0.5);
        assertThat(year.longestGapHours()).isEqualTo(360);
        assertThat(year.hoursOutsideActivePeriod()).isEqualTo(240);
        assertThat(year.filledKt()).isCloseTo(0.72 + 0.024, within(EXACT));

        ShaftYear closed = yearOf("seasonal", 2022).orElseThrow();
        assertThat(closed.uptime()).isNull();
        assertThat(closed.filledKt()).isCloseTo(0.024, within(EXACT));
    }

    @Test
    void aRunningYearEndsNow() {
        mine("running");
        int now = Instant.now().atOffset(ZoneOffset.UTC).getYear();
        sendRate("running", now + "-01-01", (now + 2) + "-01-01", 1000, "a");

        ShaftYear year = yearOf("running", now).orElseThrow();
        assertThat(year.running()).isTrue();
        assertThat(year.filledKt())
                .isCloseTo(Duration.between(day(now + "-01-01"), year.until()).toMillis() / 3.6e9, within(EXACT));
        assertThat(year.until()).isBeforeOrEqualTo(Instant.now());
        assertThat(yearOf("running", now + 1)).isEmpty();
    }

    @Test
    void theSamplingIsWeightedByTimeAndFollowsTheSlowerSensor() {
        mine("sampling");
        sendSamples("sampling", "2021-01-01", 1440, 60, 60, false);
        sendSamples("sampling", "2021-02-01", 1440, 60, 600, true);
        sendSamples("sampling", "2021-03-01", 72, 3600, 3600, false);
        sendRate("sampling", "2021-04-01", "2021-04-06", 1000, "a");

        ShaftYear year = yearOf("sampling", 2021).orElseThrow();
        assertThat(year.sensorShare()).isCloseTo(0.5, within(EXACT));
        assertThat(year.samplingIntervalS()).isEqualTo(3600);
        assertThat(year.sampledEachMinuteShare()).isCloseTo(0.2, within(EXACT));
        assertThat(year.stuckShare()).isCloseTo(0.1, within(EXACT));
    }

    @Test
    void daysAndYearsAreThoseWithRecordsAndAreClosedToOthers() {
        mine("extent");
        sendRate("extent", "2018-12-30", "2019-01-01", 100, "a");
        sendSamples("extent", "2021-03-01", 6, 3600, 3600, false);

        JsonNode extent =
                partner(OPERATOR).get("/api/v1/sources/extent/records").expect(200);
        assertThat(texts(extent.get("years"), "")).containsExactly("2018", "2021");
        assertThat(extent.get("end").asString()).isEqualTo("2021-03-01T06:00:00Z");
        JsonNode days = admin().get("/api/v1/sources/extent/daily?from=2018-12-31T12:00:00Z")
                .expect(200)
                .get("items");
        assertThat(texts(days, "/start")).containsExactly("2018-12-31T00:00:00Z", "2021-03-01T00:00:00Z");
        assertThat(texts(days, "/coverage")).containsExactly("1.0", "0.25");

        viewer(OPERATOR).get("/api/v1/sources/extent/records").expect(404);
        partner("rival").get("/api/v1/sources/extent/daily").expect(404);
        assertThat(SERVICE.bean(ShaftRecords.class)
                        .yearOf(SERVICE.bean(Sites.class).source("extent"), 2018, new Caller("rival", Role.PARTNER)))
                .isEmpty();
    }

    @Test
    void aYearInsideOneUploadCountsOnlyIfItHasARecord() {
        mine("sparse");
        sendRate("sparse", "2010-06-01", "2012-06-01", 100, "a");
        RunningInventory.sendRates(
                "sparse", "contractor", 0, null, new double[] {0, 60, 5}, new double[] {1_100_000, 1_100_060, 5});

        String path = "/api/v1/sources/sparse/records";
        assertThat(texts(admin().get(path).expect(200).get("years"), ""))
                .containsExactly("2010", "2011", "2012", "2022", "2024");
        assertThat(texts(partner("contractor").get(path).expect(200).get("years"), ""))
                .containsExactly("2022", "2024");
    }

    private static Optional<ShaftYear> yearOf(String source, int year) {
        return SERVICE.bean(ShaftRecords.class).yearOf(SERVICE.bean(Sites.class).source(source), year, Caller.PLATFORM);
    }

    /** With an error of a tenth. */
    private static UUID sendRate(String source, String from, String to, double kgPerHour, String sha256) {
        UUID dataset = UUID.randomUUID();
        peer().post(
                        ShaftRatesMessage.PATH,
                        new ShaftRatesMessage(
                                dataset,
                                OPERATOR,
                                Instant.EPOCH,
                                source,
                                0,
                                new long[] {day(from).toEpochMilli()},
                                new long[] {day(to).toEpochMilli()},
                                new double[] {kgPerHour},
                                new Double[] {kgPerHour / 10},
                                null,
                                sha256))
                .expect(204);
        return dataset;
    }

    private static void sendSamples(String source, String from, int size, long stepS, long readingS, boolean stuck) {
        long[] starts = LongStream.range(0, size)
                .map(i -> day(from).plusSeconds(i * stepS).toEpochMilli())
                .toArray();
        double[] ones = LongStream.of(starts).mapToDouble(start -> 1).toArray();
        boolean[] flags = new boolean[size];
        Arrays.fill(flags, stuck);
        peer().post(
                        ShaftRatesMessage.PATH,
                        new ShaftRatesMessage(
                                UUID.randomUUID(),
                                OPERATOR,
                                Instant.EPOCH,
                                source,
                                0,
                                starts,
                                LongStream.of(starts)
                                        .map(start -> start + 1000 * stepS)
                                        .toArray(),
                                ones,
                                null,
                                new ShaftRatesMessage.Sensitivity(
                                        ones,
                                        ones,
                                        flags,
                                        LongStream.of(starts)
                                                .map(start -> 1000 * readingS)
                                                .toArray())))
                .expect(204);
    }

    private static Instant day(String date) {
        return Instant.parse(date + "T00:00:00Z");
    }
}
