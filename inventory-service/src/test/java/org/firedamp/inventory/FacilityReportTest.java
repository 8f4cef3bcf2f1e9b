package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FacilityReportTest {
    @Test
    void gapsAreFilledProRataAndEachDemandHasItsIndicator() {
        ReportedMine mine = ReportedMine.of("filled", 2022, 1500, -61, 1)
                .shaft("filled-1")
                .shaft("filled-2")
                .records("filled-1", 1000, 292)
                .records("filled-2", 500, 365)
                .flown("filled-1", 5, 1050);
        coal(mine, 2000, 0);

        JsonNode report = mine.report();
        assertThat(report.at("/sources/0/records/measuredKt").asDouble()).isCloseTo(7.008, within(1e-6));
        assertThat(report.at("/sensors/kt").asDouble()).isCloseTo(13.14, within(1e-6));
        assertThat(report.at("/bottomUp/e-prtr/ktPerYear").asDouble()).isCloseTo(13.14, within(1e-6));
        assertThat(report.get("verdict").asString()).isEqualTo("consistent");
        assertThat(report.get("explanation").asString()).contains("could not have been shown", "1 of its 2 shafts");
        assertThat(texts(report.get("checks"), "/verdict"))
                .containsOnly("consistent")
                .hasSize(3);
        assertThat(statuses(report, "uptime")).containsExactly("not-met", "met");
        assertThat(statuses(report, "accuracy")).containsExactly("met", "met");
        assertThat(statuses(report, "sampling-interval"))
                .as("mean rates do not say")
                .containsOnly("no-data");
        JsonNode perCoal = indicators(report, "venting-per-coal").get(0);
        assertThat(perCoal.get("value").asDouble()).isCloseTo(6.57, within(1e-6));
        assertThat(perCoal.get("status").asString()).isEqualTo("not-applicable");
        assertThat(perCoal.get("explanation").asString()).contains("above the limit that holds from 2027");

        assertThat(admin().get("/api/v1/facilities/" + mine.id() + "/report?format=csv")
                        .text())
                .startsWith("facility,year,simulated,section,item,quantity,value,sigma,unit,limit,status,note,restsOn")
                .contains(
                        ",2022,false,source,filled-1,uptime,80.0,,%",
                        ",register,e-prtr,reported,13.14,,kt",
                        report.at("/topDown/0/sha256").asString());
    }

    @Test
    void aMinesOwnSensorsCanAccuseItButNotClearIt() {
        JsonNode honest = ReportedMine.of("own-word", 2022, 1000, -61, 2)
                .shaft("own-word")
                .records("own-word", 1000, 365)
                .report();
        assertThat(honest.get("verdict").asString()).isEqualTo("no-data");
        assertThat(honest.get("explanation").asString()).contains("the mine's own word");

        JsonNode understated = ReportedMine.of("understated", 2022, 500, -61, 3)
                .shaft("understated")
                .records("understated", 1000, 365)
                .flown("understated", 5, 1000)
                .report();
        assertThat(understated.get("verdict").asString()).isEqualTo("higher");
        assertThat(understated.get("indicative").asBoolean()).isFalse();
        assertThat(understated.get("headline").asString())
                .isEqualTo("The mine's own sensors recorded more methane than its E-PRTR figure for 2022.");
        assertThat(understated.get("explanation").asString()).contains("8.76 kt is 4.38 kt above the reported 4.38 kt");
    }

    @Test
    void theOperatorsOwnEstimatesNeitherClearItNorDiluteOthers() {
        ReportedMine mine = ReportedMine.of("self", 2022, 1000, -61, 11)
                .with(Map.of("operator", RunningInventory.OPERATOR))
                .shaft("self")
                .records("self", 1000, 365);
        RunningInventory.importEstimates(
                        partner(RunningInventory.OPERATOR),
                        "campaign=self",
                        "self,2022-01-05T10:00:00Z,2022-01-05T11:00:00Z,1000,100")
                .expect(201);
        assertThat(mine.report().get("verdict").asString()).isEqualTo("no-data");

        JsonNode report = mine.flown("self", 5, 2000).report();
        assertThat(report.get("verdict").asString()).isEqualTo("higher");
        assertThat(report.at("/decidedBy/measuredKgPerHour").asDouble()).isEqualTo(2000);
        assertThat(report.get("explanation").asString()).contains("sent by the organisation platform");
    }

    @Test
    void neitherANeighbourNorAClosureHidesAShaftsExcess() {
        JsonNode report = ReportedMine.of("hidden", 2022, 2000, -61, 12)
                .shaft("hidden-1")
                .shaft("hidden-2")
                .source("hidden-shut", Map.of("type", "ventilation-shaft", "activeTo", "2021-01-01"))
                .records("hidden-1", 1000, 365)
                .records("hidden-2", 1000, 365)
                .flown("hidden-1", 1, 2000)
                .flown("hidden-2", 2, 100)
                .flown("hidden-shut", 3, 3000)
                .report();
        assertThat(report.at("/checks/0/verdict").asString()).isEqualTo("consistent");
        assertThat(report.get("headline").asString()).startsWith("More methane was measured at a part of the mine");
        assertThat(report.at("/decidedBy/sources/0").asString()).isEqualTo("hidden-1");
        assertThat(report.get("explanation").asString()).contains("hidden-shut while registered as not in use");
    }

    @Test
    void aFewWeeksOfRecordsAreNotStretchedToAYear() {
        JsonNode report = ReportedMine.of("weeks", 2022, 500, -61, 4)
                .shaft("weeks")
                .records("weeks", 1000, 30)
                .report();
        assertThat(report.at("/sources/0/standsForYear").asBoolean(true)).isFalse();
        assertThat(report.at("/sensors/complete").asBoolean()).isFalse();
        assertThat(report.at("/sensors/kt").asDouble()).isCloseTo(0.72, within(1e-6));
        assertThat(texts(report.get("checks"), "/verdict")).containsOnly("no-data");
        assertThat(statuses(report, "uptime"))
                .as("a campaign's export is no failing logger")
                .containsExactly("unclear");
    }

    @Test
    void anExcessOverAFigureThatLacksAPartIsNoFinding() {
        ReportedMine mine = ReportedMine.of("combined", 2022, 500, -61, 10)
                .shaft("combined")
                .records("combined", 2000, 365)
                .flown("combined", 5, 2000);
        ReportedMine part = ReportedMine.of("annexe", 2021, 1500, -61, 10.01);
        assertThat(mine.report().get("verdict").asString()).isEqualTo("higher");

        admin().post("/api/v1/links", Map.of("facilities", List.of(mine.id(), part.id())))
                .expect(201);
        JsonNode checks = mine.report().get("checks");
        assertThat(texts(checks, "/verdict")).containsExactly("consistent", "no-data", "no-data");
        assertThat(checks.at("/1/explanation").asString()).contains("may lack " + part.id());
    }

    @Test
    void aKeySeesNoTraceOfWhatIsClosedToIt() {
        ReportedMine mine = ReportedMine.of("closed", 2022, 500, -61, 5).shaft("closed-report");
        coal(mine, 1000, 0);
        JsonNode before = mine.report(viewer("v"));
        mine.records("closed-report", 1000, 365).flown("closed-report", 5, 3000);
        assertThat(mine.report(viewer("v"))).isEqualTo(before);
        assertThat(mine.report(partner("other"))).isEqualTo(before);
        assertThat(mine.report().get("verdict").asString()).isEqualTo("higher");
    }

    @Test
    void theVentingLimitTightensWithTheYearAndSparesCokingCoal() {
        ReportedMine early = ReportedMine.of("limit", 2027, 1000, -61, 6);
        ReportedMine late = ReportedMine.of("limit", 2031, 1000, -61, 6);
        ReportedMine coking = ReportedMine.of("coking", 2027, 1000, -61, 7);
        coal(early, 2190, 0);
        coal(late, 2190, 0);
        coal(coking, 100, 80);
        assertThat(Stream.of(early, late, coking)
                        .map(mine -> statuses(mine.report(), "venting-per-coal").get(0)))
                .as("4 t per kt; a report includes drainage, so it cannot show that the shafts exceed 3")
                .containsExactly("met", "unclear", "not-applicable");
    }

    @Test
    void anOperatorsMinesAreAlsoTakenTogether() {
        ReportedMine gassy =
                ReportedMine.of("gassy", 2027, 1000, -61, 8).with(Map.of("operator", "two-mines", "coalMine", true));
        ReportedMine clean =
                ReportedMine.of("clean", 2027, 0, -61, 9).with(Map.of("operator", "two-mines", "coalMine", true));
        coal(gassy, 1000, 0);
        assertThat(statuses(gassy.report(), "venting-per-coal-of-operator")).containsExactly("no-data");
        coal(clean, 3000, 0);
        assertThat(indicators(gassy.report(), "venting-per-coal-of-operator")
                        .get(0)
                        .get("value")
                        .asDouble())
                .isCloseTo(2.19, within(1e-6));
    }

    private static void coal(ReportedMine mine, double kt, double cokingPercent) {
        admin().put(
                        "/api/v1/facilities/" + mine.id() + "/coal/" + mine.year(),
                        Map.of("ktCoal", kt, "cokingPercent", cokingPercent, "citation", "Made up"))
                .expect(201);
    }

    private static List<JsonNode> indicators(JsonNode report, String id) {
        return report.get("indicators")
                .valueStream()
                .filter(one -> one.get("id").asString().equals(id))
                .toList();
    }

    private static List<String> statuses(JsonNode report, String id) {
        return indicators(report, id).stream()
                .map(one -> one.get("status").asString())
                .toList();
    }
}
