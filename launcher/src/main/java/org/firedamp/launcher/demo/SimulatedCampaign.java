package org.firedamp.launcher.demo;

import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import tools.jackson.databind.JsonNode;

/** One made-up site and what was measured there. Each lies in the open sea, where no real mine is. */
record SimulatedCampaign(Gateway gateway, String id, String title) {
    private static final int PRIOR_YEAR = 2024;
    private static final double KT_PER_YEAR_PER_KG_PER_HOUR =
            Year.of(PRIOR_YEAR).length() * 24 / 1e6;

    /** Registers a mine with shafts A, B and so on, and gives their ids. */
    List<String> register(List<Position> shafts) throws InterruptedException {
        gateway.put(
                "/facilities/" + id,
                Map.of(
                        "name",
                        title,
                        "lat",
                        shafts.get(0).lat(),
                        "lon",
                        shafts.get(0).lon(),
                        "simulated",
                        true));
        List<String> ids = new ArrayList<>();
        for (Position shaft : shafts) {
            String letter = Character.toString('A' + ids.size());
            String source = id + "-" + letter.toLowerCase(Locale.ROOT);
            gateway.put(
                    "/sources/" + source,
                    Map.of(
                            "name",
                            title + ", shaft " + letter,
                            "facility",
                            id,
                            "type",
                            "ventilation-shaft",
                            "lat",
                            shaft.lat(),
                            "lon",
                            shaft.lon()));
            ids.add(source);
        }
        return ids;
    }

    /** Imports the shafts as an inventory, and gives its id. */
    String importPrior(List<Source> shafts, Map<String, Double> kgPerHour) throws InterruptedException {
        StringBuilder csv = new StringBuilder("name,mine,lat,lon,year,ch4_kt_per_year\n");
        for (Source shaft : shafts) {
            double ktPerYear = Objects.requireNonNull(kgPerHour.get(shaft.id())) * KT_PER_YEAR_PER_KG_PER_HOUR;
            csv.append(String.format(
                    Locale.ROOT,
                    "%s %s,%s,%.6f,%.6f,%d,%.4f\n",
                    id,
                    shaft.id(),
                    title,
                    shaft.position().lat(),
                    shaft.position().lon(),
                    PRIOR_YEAR,
                    ktPerYear));
        }
        return gateway.upload("/inventories?type=points&simulated=true&name=" + Gateway.encode(title), csv.toString())
                .required("id")
                .asString();
    }

    void upload(String kind, String csv) throws InterruptedException {
        gateway.upload(datasets(kind), csv);
    }

    void uploadSensors(String source, String csv) throws InterruptedException {
        gateway.upload(datasets("shaft-sensors") + "&source=" + source, csv);
    }

    /** Runs a method on all that was uploaded, and gives the estimates. */
    JsonNode run(String method, List<String> sources, Map<String, ?> parameters) throws InterruptedException {
        return gateway.run(Map.of("method", method, "sources", sources, "campaign", id, "parameters", parameters))
                .required("estimates");
    }

    private String datasets(String kind) {
        return "/datasets?kind=" + kind + "&campaign=" + id + "&name=" + Gateway.encode(title + ", " + kind);
    }
}
