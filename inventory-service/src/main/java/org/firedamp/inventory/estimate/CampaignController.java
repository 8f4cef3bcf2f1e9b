package org.firedamp.inventory.estimate;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Estimates")
class CampaignController {
    private static final String COLUMNS = """
            e.campaign, count(*) as estimates, count(e.published_at) as published, count(e.plume_id) as plumes,
            min(e.starts_at) as first, max(e.ends_at) as last, array_agg(distinct e.owner) as owners,
            array_remove(array_agg(distinct e.method), null) as methods, bool_or(""" + Estimates.SIMULATED + ") as simulated";

    record Campaign(
            String name,

            @Schema(
                    description =
                            "Those that the key may see and the filter keeps, without superseded and retracted ones.")
            long estimates,

            @Schema(description = "How many of them are published.")
            long published,

            @Schema(description = "How many of them are detected plumes.")
            long detectedPlumes,

            Instant start,
            Instant end,
            List<String> methods,
            List<String> owners,

            @Schema(description = "Whether any of them is simulated.")
            boolean simulated) {}

    private final Estimates estimates;
    private final Selections selections;

    CampaignController(Estimates estimates, Selections selections) {
        this.estimates = estimates;
        this.selections = selections;
    }

    @GetMapping("/api/v1/campaigns")
    @Operation(summary = "List the campaigns that have estimates which this key may see, by name")
    Page<Campaign> listCampaigns(
            Caller caller,
            @Parameter(description = EstimateFilter.FACILITY) @RequestParam(required = false) @Nullable String facility,
            @Parameter(description = EstimateFilter.REGION) @RequestParam(required = false) @Nullable String region,
            Paging paging) {
        Selection selection = selections
                .of(new EstimateFilter(List.of(), facility, region, null, null, null, false))
                .and(
                        "e.campaign > :after",
                        "after",
                        paging.after(Function.identity()).orElse(""));
        List<Campaign> found = estimates
                .select(COLUMNS, selection, "group by e.campaign order by e.campaign limit :limit", caller)
                .param("limit", paging.fetchSize())
                .query((row, number) -> new Campaign(
                        row.getString("campaign"),
                        row.getLong("estimates"),
                        row.getLong("published"),
                        row.getLong("plumes"),
                        row.getObject("first", OffsetDateTime.class).toInstant(),
                        row.getObject("last", OffsetDateTime.class).toInstant(),
                        EstimateMapper.texts(row, "methods"),
                        EstimateMapper.texts(row, "owners"),
                        row.getBoolean("simulated")))
                .list();
        return paging.page(found, Campaign::name);
    }
}
