package org.firedamp.inventory.estimate;

import java.time.ZoneOffset;
import java.util.List;
import java.util.TreeSet;
import java.util.UUID;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.region.Regions;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Sha256;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Takes in the estimates of finished jobs, once each however often they are delivered. */
@RestController
class JobEstimates {
    private final JdbcClient sql;
    private final JsonMapper json;
    private final Sites sites;
    private final Regions regions;

    JobEstimates(JdbcClient sql, JsonMapper json, Sites sites, Regions regions) {
        this.sql = sql;
        this.json = json;
        this.sites = sites;
        this.regions = regions;
    }

    @PostMapping(EstimatesMessage.PATH)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Transactional
    void receive(@RequestBody EstimatesMessage message) {
        for (EstimatesMessage.Estimate estimate : message.estimates()) {
            List<String> sources = estimate.sources().stream()
                    .map(id -> sites.source(id).id())
                    .distinct()
                    .toList();
            if ((sources.isEmpty() && estimate.region() == null)
                    || estimate.end().isBefore(estimate.start())) {
                throw Problem.unusable(
                        "The estimate " + estimate.id() + " has neither source nor region, or ends before it starts.");
            }
            String lineage = Sha256.hex(json.writeValueAsString(List.of(
                    "job", message.owner(), estimate.region() == null ? new TreeSet<>(sources) : estimate.region())));
            sql.sql("""
                    insert into estimate (id, owner, job, submitted_at, lineage, method, campaign, datasets, sources,
                        starts_at, ends_at, rate_kg_per_hour, sigma_kg_per_hour, lower95_kg_per_hour, upper95_kg_per_hour,
                        budget, flags, originals, region, provenance)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::json, ?::jsonb, ?, ?, ?::jsonb)
                    on conflict (id) do update set submitted_at = greatest(estimate.submitted_at, excluded.submitted_at)""")
                    .params(
                            estimate.id(),
                            message.owner(),
                            message.job(),
                            message.submittedAt().atOffset(ZoneOffset.UTC),
                            lineage,
                            message.method())
                    .param(message.campaign())
                    .params(
                            message.datasets().toArray(UUID[]::new),
                            sources.toArray(String[]::new),
                            estimate.start().atOffset(ZoneOffset.UTC),
                            estimate.end().atOffset(ZoneOffset.UTC),
                            estimate.rateKgPerHour(),
                            estimate.sigmaKgPerHour(),
                            estimate.lower95KgPerHour(),
                            estimate.upper95KgPerHour(),
                            json.writeValueAsString(estimate.budget()),
                            json.writeValueAsString(estimate.flags()),
                            message.originals().toArray(String[]::new))
                    .param(
                            estimate.region() == null
                                    ? null
                                    : regions.get(estimate.region()).id())
                    .param(message.provenance() == null ? null : json.writeValueAsString(message.provenance()))
                    .update();
        }
    }
}
