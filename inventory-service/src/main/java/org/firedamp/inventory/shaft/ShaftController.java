package org.firedamp.inventory.shaft;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.facility.Source;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.peer.ShaftRatesMessage;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Times;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Sources")
class ShaftController {
    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T00:00:00Z");

    private final ShaftRecords records;
    private final Sites sites;

    ShaftController(ShaftRecords records, Sites sites) {
        this.records = records;
        this.sites = sites;
    }

    @GetMapping("/api/v1/sources/{id}/hourly")
    @Operation(
            summary = "List a source's hourly rates from its own records",
            description =
                    "Whole UTC hours; one without data is absent. For admins, regulators, the facility's operator and the organisation that sent the records.")
    Page<ShaftMean> listHourlyRates(
            Caller caller,
            @PathVariable String id,
            @Parameter(description = "Hours that end after this time.") @RequestParam(required = false) @Nullable
                    Instant from,
            @Parameter(description = "Hours that start before this time.") @RequestParam(required = false) @Nullable
                    Instant to,
            Paging paging) {
        return means(caller, id, Duration.ofHours(1), from, to, paging);
    }

    @GetMapping("/api/v1/sources/{id}/daily")
    @Operation(
            summary = "List a source's daily rates from its own records",
            description = "Whole UTC days; one without data is absent. For those who may read the hourly rates.")
    Page<ShaftMean> listDailyRates(
            Caller caller,
            @PathVariable String id,
            @Parameter(description = "Days that end after this time.") @RequestParam(required = false) @Nullable
                    Instant from,
            @Parameter(description = "Days that start before this time.") @RequestParam(required = false) @Nullable
                    Instant to,
            Paging paging) {
        return means(caller, id, Duration.ofDays(1), from, to, paging);
    }

    @GetMapping("/api/v1/sources/{id}/records")
    @Operation(
            summary = "Tell the time, the years and the files that a source's own records cover",
            description = "For those who may read the hourly rates.")
    RecordExtent getRecordExtent(Caller caller, @PathVariable String id) {
        return records.extentOf(openSource(id, caller), caller);
    }

    private Page<ShaftMean> means(
            Caller caller, String id, Duration step, @Nullable Instant from, @Nullable Instant to, Paging paging) {
        Times.requireInOrder(from, to);
        Source source = openSource(id, caller);
        Instant first = Objects.requireNonNullElse(from, EARLIEST);
        Instant start = paging.after(Times::parse).filter(first::isBefore).orElse(first);
        return paging.page(
                records.means(source, step, start, Objects.requireNonNullElse(to, LATEST), paging.fetchSize(), caller),
                ShaftMean::end);
    }

    private Source openSource(String id, Caller caller) {
        Source source = sites.source(id);
        if (!records.opensTo(source, caller)) {
            throw Problem.notFound("record of the source", id);
        }
        return source;
    }

    /** Ingest sends these once, for the datasets whose messages did not carry a hash. */
    @PostMapping("/internal/v1/shaft-files")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void receiveHash(@RequestBody ShaftFile file) {
        if (file.sha256() == null) {
            throw Problem.unusable("'sha256' is missing.");
        }
        records.storeHash(file.dataset(), file.sha256());
    }

    @PostMapping(ShaftRatesMessage.PATH)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void receive(@RequestBody ShaftRatesMessage message) {
        requireSound(message);
        sites.source(message.source());
        records.store(message);
    }

    private static void requireSound(ShaftRatesMessage message) {
        int size = message.startMillis().length;
        ShaftRatesMessage.Sensitivity sensors = message.sensitivity();
        boolean complete = message.endMillis().length == size
                && message.rateKgPerHour().length == size
                && (message.sigmaKgPerHour() == null || message.sigmaKgPerHour().length == size)
                && (sensors == null
                        || (sensors.kgPerHourPerPercent().length == size
                                && sensors.kgPerHourPerM3Min().length == size
                                && sensors.stuck().length == size
                                && (sensors.readingIntervalMillis() == null
                                        || sensors.readingIntervalMillis().length == size)));
        if (!complete) {
            throw Problem.unusable("Every column must hold one value for each of the " + size + " samples.");
        }
        for (int i = 0; i < size; i++) {
            if (message.endMillis()[i] < message.startMillis()[i]
                    || (i > 0 && message.startMillis()[i] < message.endMillis()[i - 1])
                    || !Double.isFinite(message.rateKgPerHour()[i])) {
                throw Problem.unusable("Sample " + i + " is out of order, overlaps the one before, or has no rate.");
            }
        }
    }
}
