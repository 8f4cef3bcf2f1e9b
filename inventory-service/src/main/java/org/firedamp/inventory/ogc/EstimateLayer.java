package org.firedamp.inventory.ogc;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.estimate.Whereabouts;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.EstimatesMessage;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The current estimates that the caller may see. */
@Component
@Order(3)
class EstimateLayer implements Layer<EstimateLayer.Properties> {

    record Properties(
            UUID id,
            boolean simulated,

            @Schema(description = "What the rate is of: source, sources, facility, region or plume.")
            String subject,

            @Schema(description = "Their ids, joined by commas.") @Nullable
            String sources,

            @Schema(description = "The mine whose total this is.") @Nullable
            String facility,

            @Schema(description = "The region whose total this is.") @Nullable
            String region,

            Instant start,
            Instant end,
            @Schema(description = "Of the start, in UTC.") int year,
            double rateKgPerHour,
            @Nullable Double sigmaKgPerHour,
            @Nullable Double lower95KgPerHour,
            @Nullable Double upper95KgPerHour,

            @Schema(description = "False where it repeats its prior, and is no measurement.")
            boolean informed,

            @Schema(description = "The quality criteria that were missed, joined by commas.") @Nullable
            String flags,

            boolean published,
            String owner,
            @Nullable String campaign,
            @Nullable String method,
            @Nullable String citation,
            @Nullable UUID job) {}

    private final Whereabouts whereabouts;

    EstimateLayer(Whereabouts whereabouts) {
        this.whereabouts = whereabouts;
    }

    @Override
    public String id() {
        return "estimates";
    }

    @Override
    public String title() {
        return "Estimates";
    }

    @Override
    public String description() {
        return "Measured methane emission rates. They overlap, so they do not add up. Some may be simulated.";
    }

    @Override
    public Class<Properties> properties() {
        return Properties.class;
    }

    @Override
    public List<Spot> spots(Caller caller) {
        return whereabouts.all(caller).stream()
                .map(at ->
                        new Spot(at.id().toString(), at.lat(), at.lon(), at.start(), at.end(), at.hasError() ? 0 : 1))
                .toList();
    }

    @Override
    public Map<String, Properties> describe(List<String> ids, Caller caller) {
        return whereabouts.withIds(ids.stream().map(UUID::fromString).toList(), caller).stream()
                .collect(Collectors.toMap(estimate -> estimate.id().toString(), EstimateLayer::propertiesOf));
    }

    private static Properties propertiesOf(Estimate estimate) {
        return new Properties(
                estimate.id(),
                estimate.simulated(),
                subjectOf(estimate),
                joined(estimate.sources().stream()),
                estimate.facility(),
                estimate.region(),
                estimate.start(),
                estimate.end(),
                estimate.start().atOffset(ZoneOffset.UTC).getYear(),
                estimate.rateKgPerHour(),
                estimate.sigmaKgPerHour(),
                estimate.lower95KgPerHour(),
                estimate.upper95KgPerHour(),
                estimate.informed(),
                joined(estimate.flags().stream().map(EstimatesMessage.Flag::code)),
                estimate.publishedAt() != null,
                estimate.owner(),
                estimate.campaign(),
                estimate.method(),
                estimate.citation(),
                estimate.job());
    }

    private static String subjectOf(Estimate estimate) {
        if (estimate.detectedPlume()) {
            return "plume";
        }
        if (estimate.region() != null) {
            return "region";
        }
        if (estimate.facility() != null) {
            return "facility";
        }
        return estimate.sources().size() == 1 ? "source" : "sources";
    }

    private static @Nullable String joined(Stream<String> ids) {
        return ids.reduce((some, next) -> some + "," + next).orElse(null);
    }
}
