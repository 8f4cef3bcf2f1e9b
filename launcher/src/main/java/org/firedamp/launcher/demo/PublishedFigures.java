package org.firedamp.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.firedamp.launcher.client.Gateway;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Upper Silesia by the figures of five papers. docs/demo.md says where each comes from and what is approximate. */
record PublishedFigures(Gateway gateway) {
    static final String REGION = "upper-silesia";
    static final String HELICOPTER = "mtg-poland-2022";
    static final String DRONE = "comet-2018-drone";
    static final String SATELLITE = "tropomi-2017-2020";
    static final int HELICOPTER_FLIGHTS = 15;

    private record Campaign(String name, String file, String method, String citation) {}

    /** Where a file names its own methods, the one here is the paper's first. */
    private static final List<Campaign> CAMPAIGNS = List.of(
            new Campaign(
                    HELICOPTER,
                    "helicopter-2022-top-down.csv",
                    "curtain-mass-balance",
                    "Förster et al. (2025), A helicopter-based mass balance approach for quantifying methane emissions from industrial activities, applied for coal mine ventilation shafts in Poland (preprint), Table 3. The end is approximate: two hours after take-off."),
            new Campaign(
                    DRONE,
                    "drone-2018-top-down.csv",
                    "inverse-gaussian",
                    "Andersen et al. (2023), Local to regional methane emissions from the Upper Silesia Coal Basin quantified using UAV-based atmospheric measurements (manuscript), Table C1. A mean of flights on unstated days of this time; the error is their scatter."),
            new Campaign(
                    "comet-2018-mamap",
                    "mamap-2018.csv",
                    "column-cross-section",
                    "Krautwurst et al. (2021), Quantification of CH4 coal mining emissions in Upper Silesia by passive airborne remote sensing observations with the MAMAP instrument during CoMet (preprint), Tables 2 and C1. From 1 to 7 tracks within this time."),
            new Campaign(
                    "comet-2018-network",
                    "network-2018.csv",
                    "column-network-inversion",
                    "Luther et al. (2022), Observational constraints on methane emissions from Polish coal mines using a ground-based remote sensing network (manuscript), Table 2. The time is approximate: a case used part of it."),
            new Campaign(
                    SATELLITE,
                    "satellite-2017-2020.csv",
                    "wind-assigned-anomaly",
                    "Tu et al. (2022), Quantifying hard coal mines CH4 emissions from TROPOMI and IASI observations using high-resolution CAMS forecast data and the wind-assigned anomaly method (manuscript), Sect. 3.2. The interval is Firedamp's: the paper's fit error and its changes with other winds and another prior, added in quadrature."));

    void load() throws InterruptedException {
        for (Map.Entry<String, JsonNode> mine : entries("mines.json")) {
            gateway.put("/facilities/" + mine.getKey(), mine.getValue().required("facility"));
            for (Map.Entry<String, JsonNode> source :
                    mine.getValue().required("sources").properties()) {
                gateway.put(
                        "/sources/" + source.getKey(), ((ObjectNode) source.getValue()).put("facility", mine.getKey()));
            }
        }
        uploadInMine(DRONE, "drone-2018-in-mine.csv", "In-mine means as printed in Andersen et al. (2023), Table C1");
        uploadInMine(HELICOPTER, "helicopter-2022-in-mine.csv", "In-mine rates, Förster et al. (2025), Table 3");
        importExcerpt("e-prtr", "E-PRTR as printed in Andersen et al. (2023), Sect. 2.5");
        importExcerpt("comet", "CoMet v3 as printed in Krautwurst et al. (2021), Table 1");
        for (Map.Entry<String, JsonNode> total : entries("basin-totals.json")) {
            gateway.put("/regions/" + REGION + "/totals/" + total.getKey(), total.getValue());
        }
        for (Campaign campaign : CAMPAIGNS) {
            JsonNode imported = gateway.upload(
                    "/estimates?campaign=" + campaign.name() + "&method=" + campaign.method() + "&citation="
                            + Gateway.encode(campaign.citation()),
                    resource(campaign.file()));
            publish(gateway, imported, "Its authors have published it.");
        }
    }

    static void publish(Gateway gateway, JsonNode imported, String reason) throws InterruptedException {
        gateway.put("/estimates/publication?importId=" + imported.required("id").asString(), Map.of("reason", reason));
    }

    private void uploadInMine(String campaign, String file, String name) throws InterruptedException {
        gateway.upload(
                "/datasets?kind=shaft-rates&campaign=" + campaign + "&name=" + Gateway.encode(name), resource(file));
    }

    private void importExcerpt(String type, String name) throws InterruptedException {
        gateway.upload(
                "/inventories?excerpt=true&type=" + type + "&name=" + Gateway.encode(name),
                resource(type + "-as-printed.csv"));
    }

    private static Iterable<Map.Entry<String, JsonNode>> entries(String file) {
        return JsonMapper.shared().readTree(resource(file)).properties();
    }

    private static String resource(String name) {
        try (InputStream file = Objects.requireNonNull(PublishedFigures.class.getResourceAsStream("/demo/" + name))) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
