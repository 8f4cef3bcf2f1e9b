package org.firedamp.flux.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.service.paging.Page;
import org.firedamp.service.peer.PriorRates;
import org.firedamp.testing.StandInPeer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class JobPriorsTest extends JobFixture {
    @Test
    void aRegionTakesThePriorsSourcesInsideItAndSaysWhichThePriorLacks() {
        UUID prior = UUID.randomUUID();
        List<PriorRates.Rate> both =
                List.of(new PriorRates.Rate("shaft", 50, 19, 700), new PriorRates.Rate("next-door", 50.01, 19, 300));
        PEERS.answer(
                "/internal/v1/inventories/" + prior + "/prior",
                asked -> new StandInPeer.Reply(
                        200,
                        new PriorRates(
                                prior,
                                "hash",
                                2018,
                                both.subList(
                                        0, "region=basin".equals(asked.uri().getQuery()) ? 1 : 2))));
        PEERS.answer(
                "/internal/v1/regions/basin/sources",
                200,
                List.of(
                        new PriorRates.Registered("same-shaft", 50.001, 19.0, 1900, 2100),
                        new PriorRates.Registered("closed", 49.5, 19.0, 1900, 2017),
                        new PriorRates.Registered("unlisted", 49.6, 19.0, 2018, 2100)));
        Map<String, Object> request = requestWith("parameters", Map.of("prior", prior, "region", "basin"));
        request.remove("sources");

        String job = submit(request);

        awaitStatus(job, "successful");
        JsonNode result = OWNER.get(job + "/result").expect(200);
        assertThat(result.at("/estimates/0/region").asString()).isEqualTo("basin");
        assertThat(result.at("/estimates/0/flags/1/code").asString()).isEqualTo("region-partly-covered");
        assertThat(result.at("/provenance/prior/region/sourcesLacking").toString())
                .isEqualTo("[\"unlisted\"]");
        assertThat(result.at("/provenance/sources")).hasSize(1);
        assertThat(result.at("/provenance/neighbours/0/priorKgPerHour").asDouble())
                .isEqualTo(300);

        request.put("sources", List.of("shaft", "next-door"));
        assertThat(OWNER.post("/api/v1/jobs", request).problem(422)).contains("Leave out 'sources' or 'region'");
        assertThat(refusal("parameters", Map.of("region", "basin"), 422)).contains("Give 'prior' too");
        assertThat(refusal("parameters", Map.of("prior", prior, "region", "nowhere"), 404))
                .contains("no region");
    }

    @Test
    void aGridOfAnySizeIsThePriorOfTheSatelliteMethodAlone() {
        UUID prior = UUID.randomUUID();
        List<PriorRates.Cell> cells = Collections.nCopies(1500, new PriorRates.Cell(19, 50, 19.1, 50.1, 1));
        PEERS.answer(
                "/internal/v1/inventories/" + prior + "/prior",
                200,
                new PriorRates(
                        prior,
                        "hash",
                        2018,
                        List.of(),
                        new PriorRates.Grid(List.of("sum"), true, true, 1, cells, cells)));
        PEERS.answer("/internal/v1/regions/gridded/sources", 200, List.of());
        Map<String, Object> parameters = Map.of("prior", prior, "region", "gridded");
        assertThat(refusal("parameters", parameters, 422)).contains("Only wind-assigned-anomaly");

        Map<String, Object> request = requestWith("parameters", parameters);
        request.put("method", "wind-assigned-anomaly");
        request.put("datasets", List.of(dataset("satellite"), dataset("wind")));
        assertThat(OWNER.post("/api/v1/jobs", request).problem(422)).contains("Leave 'sources' out");
        request.remove("sources");
        assertThat(OWNER.post("/api/v1/jobs", request).expect(202).get("sources"))
                .isEmpty();
    }

    @Test
    void aPriorGivesTheSourcesAndACampaignTheDatasets() {
        UUID prior = UUID.randomUUID();
        PEERS.answer(
                "/internal/v1/inventories/" + prior + "/prior",
                200,
                new PriorRates(prior, "prior-hash", 2018, List.of(new PriorRates.Rate("shaft", 50, 19, 700))));
        PEERS.answer(
                "/api/v1/datasets",
                listing -> new StandInPeer.Reply(
                        200,
                        new Page<>(
                                listing.uri().getQuery().contains("campaign=lipiec & sierpień&kind=in-situ")
                                        ? List.of(Map.of("id", dataset, "kind", "in-situ", "sha256", "hash"))
                                        : List.of(),
                                null)));

        String job = submit(
                Map.of("method", "scripted", "campaign", "lipiec & sierpień", "parameters", Map.of("prior", prior)));

        assertThat(awaitStatus(job, "successful").at("/datasets/0").asString()).isEqualTo(dataset);
        JsonNode provenance = OWNER.get(job + "/result").expect(200).get("provenance");
        assertThat(provenance.at("/sources/0/priorKgPerHour").asDouble()).isEqualTo(700);
        assertThat(provenance.at("/prior/sha256").asString()).isEqualTo("prior-hash");
        assertThat(refusal("campaign", "misspelt", 422)).contains("'misspelt' has no dataset");
        assertThat(refusal("parameters", Map.of("prior", UUID.randomUUID()), 404))
                .contains("no inventory");
    }
}
