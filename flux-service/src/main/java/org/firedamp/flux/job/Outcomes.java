package org.firedamp.flux.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.service.peer.EstimatesMessage;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A method's outcome in the terms of the API. */
@Component
class Outcomes {
    private final JsonMapper json;

    Outcomes(JsonMapper json) {
        this.json = json;
    }

    /** Each gets a new id. The first is the total, and so the one that may stand for a region. */
    List<EstimatesMessage.Estimate> estimates(JobPlan plan, EstimationMethod.Outcome outcome) {
        List<EstimatesMessage.Estimate> estimates = new ArrayList<>();
        for (RateEstimate estimate : outcome.estimates()) {
            Optional<JobPlan.Region> region = plan.region().filter(any -> estimates.isEmpty());
            estimates.add(new EstimatesMessage.Estimate(
                    UUID.randomUUID(),
                    estimate.sources(),
                    estimate.start(),
                    estimate.end(),
                    estimate.rateKgPerHour(),
                    estimate.sigmaKgPerHour(),
                    estimate.lower95KgPerHour(),
                    estimate.upper95KgPerHour(),
                    json.convertValue(estimate.budget(), new TypeReference<Map<String, Double>>() {}),
                    Stream.concat(flagsOf(estimate), flagsOf(region)).toList(),
                    region.map(JobPlan.Region::id).orElse(null)));
        }
        return estimates;
    }

    JsonNode diagnostics(EstimationMethod.Outcome outcome) {
        ObjectNode diagnostics = json.createObjectNode();
        outcome.diagnostics().forEach(part -> diagnostics.setAll(json.<ObjectNode>valueToTree(part)));
        return diagnostics;
    }

    /** A method that gives no rate has its flags among the diagnostics. */
    List<EstimatesMessage.Flag> flags(JobPlan plan, EstimationMethod.Outcome outcome, JsonNode diagnostics) {
        return Stream.of(
                        outcome.estimates().stream().flatMap(this::flagsOf),
                        flagsOf(plan.region()),
                        flagsIn(diagnostics.path("flags")))
                .flatMap(flags -> flags)
                .distinct()
                .toList();
    }

    private Stream<EstimatesMessage.Flag> flagsOf(RateEstimate estimate) {
        return flagsIn(json.valueToTree(estimate.flags()));
    }

    private static Stream<EstimatesMessage.Flag> flagsOf(Optional<JobPlan.Region> region) {
        return region.map(JobPlan.Region::sourcesLacking).filter(ids -> !ids.isEmpty()).stream()
                .map(ids -> new EstimatesMessage.Flag(
                        "region-partly-covered",
                        "The prior lacks registered sources of the region, such as '" + ids.get(0)
                                + "', so the total may be short of the region's. The provenance lists them.",
                        (double) ids.size(),
                        0.0,
                        "sources"));
    }

    private Stream<EstimatesMessage.Flag> flagsIn(JsonNode list) {
        return list.valueStream().map(flag -> json.treeToValue(flag, EstimatesMessage.Flag.class));
    }
}
