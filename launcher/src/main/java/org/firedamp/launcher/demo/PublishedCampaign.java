package org.firedamp.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/** The helicopter campaign of Förster et al. (2025), by the figures of their Table 3. */
final class PublishedCampaign {
    static final String CAMPAIGN = "mtg-poland-2022";
    static final String CITATION =
            "Förster et al. (2025), A helicopter-based mass balance approach for quantifying methane"
                    + " emissions from industrial activities, applied for coal mine ventilation shafts in Poland (preprint), Table 3";

    private record Shaft(
            String id,
            String name,
            String mine,
            String mineName,
            @Nullable Position position) {}

    /** Positions are from Andersen et al. (2023). The other two are not published, nor is the last shaft's mine. */
    private static final List<Shaft> SHAFTS = List.of(
            new Shaft(
                    "knurow-szczyglowice-iv",
                    "Knurów-Szczygłowice IV",
                    "knurow-szczyglowice",
                    "Knurów-Szczygłowice",
                    null),
            new Shaft("brzeszcze-ix", "Brzeszcze IX", "brzeszcze", "Brzeszcze", new Position(50.009589, 19.156781)),
            new Shaft("pniowek-v", "Pniówek V", "pniowek", "Pniówek", new Position(49.975407, 18.7354)),
            new Shaft("agnieszka-v", "Agnieszka-Powietrzny V", "agnieszka-v", "Mine of Agnieszka-Powietrzny V", null));

    private PublishedCampaign() {}

    /** Gives the number of flights. */
    static int load(Gateway gateway) throws InterruptedException {
        for (Shaft shaft : SHAFTS) {
            gateway.put("/facilities/" + shaft.mine(), Map.of("name", shaft.mineName()));
            gateway.put("/sources/" + shaft.id(), ShaftRequest.of(shaft.name(), shaft.mine(), shaft.position()));
        }
        gateway.upload(
                "/datasets?kind=shaft-rates&campaign=" + CAMPAIGN + "&name="
                        + Gateway.encode("In-mine rates, Förster et al. (2025), Table 3"),
                resource("helicopter-2022-in-mine.csv"));
        return gateway.upload(
                        "/estimates?campaign=" + CAMPAIGN + "&method=curtain-mass-balance&citation="
                                + Gateway.encode(CITATION),
                        resource("helicopter-2022-top-down.csv"))
                .required("rows")
                .asInt();
    }

    private static String resource(String name) {
        try (InputStream file = Objects.requireNonNull(PublishedCampaign.class.getResourceAsStream("/demo/" + name))) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
