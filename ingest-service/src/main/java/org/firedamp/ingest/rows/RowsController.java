package org.firedamp.ingest.rows;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.firedamp.formats.observations.Column;
import org.firedamp.ingest.dataset.Chunks;
import org.firedamp.ingest.dataset.Datasets;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.paging.Tabular;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Datasets")
class RowsController {
    private static final String ROWS = "/api/v1/datasets/{id}/rows";

    private final Datasets datasets;
    private final Chunks chunks;

    RowsController(Datasets datasets, Chunks chunks) {
        this.datasets = datasets;
        this.chunks = chunks;
    }

    @GetMapping(path = ROWS, produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Read a dataset's rows in canonical columns, in order of time",
            description = "CSV without `limit` holds every row of the range, however many.")
    Page<Row> getRows(
            Caller caller,
            @PathVariable UUID id,
            @Parameter(description = "The earliest time, included.") @RequestParam(required = false) @Nullable
                    Instant from,
            @Parameter(description = "The latest time, included.") @RequestParam(required = false) @Nullable Instant to,
            @Parameter(description = "Thins the range to at most this many rows, for a plot. Peaks and dips are kept.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer maxRows,
            @Parameter(description = "The column whose peaks `maxRows` keeps. By default, the kind's main one.")
                    @RequestParam(required = false)
                    @Nullable
                    String thinBy,
            Paging paging) {
        RowRange range = new RowRange(chunks, datasets.get(caller, id), from, to);
        return page(range, Thinning.of(range, maxRows, thinBy), paging);
    }

    /** Streamed, since a saved file that stopped at the end of a page would pass for the whole dataset. */
    @Hidden
    @GetMapping(path = ROWS, produces = "text/csv")
    void getRowsAsCsv(
            Caller caller,
            @PathVariable UUID id,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(required = false) @Nullable Integer maxRows,
            @RequestParam(required = false) @Nullable String thinBy,
            @RequestParam(required = false) @Nullable String limit,
            @RequestParam(required = false) @Nullable String format,
            Paging paging,
            HttpServletResponse response)
            throws IOException {
        RowRange range = new RowRange(chunks, datasets.get(caller, id), from, to);
        long afterRow = afterRow(paging);
        Optional<Thinning> thinning = Thinning.of(range, maxRows, thinBy);
        Page<Row> page = limit == null && thinning.isEmpty() ? null : page(range, thinning, paging);
        if (page != null && page.next() != null) {
            response.setHeader(HttpHeaders.LINK, "<" + page.next() + ">; rel=\"next\"");
        }
        response.setContentType("text/csv;charset=UTF-8");
        CsvWriter csv = CsvWriter.builder().build(response.getOutputStream());
        csv.writeRecord(Stream.concat(
                        Stream.of(Row.timeHeader(range.columns())),
                        range.columns().stream().map(Column::header))
                .toList());
        Consumer<Row> write = row -> csv.writeRecord(
                row.cells().values().stream().map(RowsController::csvCell).toList());
        if (page == null) {
            range.forEach(afterRow, Long.MAX_VALUE, write);
        } else {
            page.items().forEach(write);
        }
        csv.flush();
    }

    @GetMapping("/internal/v1/datasets/{id}/columns")
    void getColumns(
            Caller caller,
            @PathVariable UUID id,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            HttpServletResponse response)
            throws IOException {
        RowRange range = new RowRange(chunks, datasets.get(caller, id), from, to);
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        range.writeEncoded(response.getOutputStream());
    }

    private static Page<Row> page(RowRange range, Optional<Thinning> thinning, Paging paging) {
        return thinning.isPresent()
                ? new Page<>(thinning.get().rows(), null)
                : paging.page(range.list(afterRow(paging), paging.fetchSize()), Row::number);
    }

    private static long afterRow(Paging paging) {
        return paging.after(Long::parseLong).orElse(-1L);
    }

    private static String csvCell(@Nullable Object value) {
        return value == null ? "" : value instanceof String text ? Tabular.asText(text) : value.toString();
    }
}
