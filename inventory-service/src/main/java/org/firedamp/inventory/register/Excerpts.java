package org.firedamp.inventory.register;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.Table;
import org.firedamp.inventory.upload.ImportReport;
import org.firedamp.inventory.upload.Texts;
import org.firedamp.service.peer.PriorRates;
import org.firedamp.service.problem.Problem;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Adds {@code excerpt=true} to a kind of register: the figures that a publication prints for a few known mines. They
 * serve those mines until the register's own file is imported, and are never summed.
 */
record Excerpts(InventoryKind whole, JdbcClient sql) implements InventoryKind {
    private static final String OPTION = "excerpt";
    private static final String FIGURE = "ch4_kt_per_year";
    private static final int MOST_ROWS = 10_000;
    private static final int MOST_KT_PER_YEAR = 5000;

    private record Row(String facility, int year, double ktPerYear, String note, long line) {}

    @Override
    public Set<InventoryType> types() {
        return whole.types();
    }

    @Override
    public List<String> options(InventoryType type) {
        return Stream.concat(whole.options(type).stream(), Stream.of(OPTION)).toList();
    }

    @Override
    public Unstored read(InventoryRequest request, Path file) {
        if (!request.says(OPTION)) {
            return whole.read(request, file);
        }
        if (request.name().equals(request.type().label())) {
            throw Problem.badParameter("name", "An excerpt needs a 'name' that says where it is printed.");
        }
        HeaderRule rule = header -> header.has("facility") && header.has("year") && header.has(FIGURE);
        try (Table table = Table.open(file, request.options(), rule.needing("facility, year and " + FIGURE))) {
            List<Row> rows = rowsOf(table);
            ImportReport report = ImportReport.of(rows.size(), table.findings());
            return (id, by) -> {
                sql.sql("update inventory set excerpt = true where id = ?")
                        .param(id)
                        .update();
                rows.forEach(row -> store(id, row, request));
                return new Stored(
                        rows.stream().map(Row::year).toList(),
                        (int) rows.stream().map(Row::facility).distinct().count(),
                        report,
                        null,
                        null,
                        null,
                        null);
            };
        }
    }

    @Override
    public InventoryTotal total(Inventory inventory, TotalQuery query) {
        requireWhole(inventory, "has no total");
        return whole.total(inventory, query);
    }

    @Override
    public PriorRates prior(Inventory inventory, PriorQuery query) {
        requireWhole(inventory, "cannot be a prior");
        return whole.prior(inventory, query);
    }

    /** The table is short and typed by hand, so a doubtful row refuses it. */
    private static List<Row> rowsOf(Table table) {
        Header header = table.header();
        List<Row> rows = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        while (table.next()) {
            String facility = table.text(header.find("facility"));
            double year = table.number(header.find("year"));
            double kt = table.number(header.find(FIGURE));
            if (!Texts.isYear(year) || !(kt >= 0 && kt <= MOST_KT_PER_YEAR)) {
                throw refusal(
                        table.line(),
                        "A row needs a year, and a figure from 0 to " + MOST_KT_PER_YEAR + " kt. Correct it.");
            }
            if (!seen.add(List.of(facility, year))) {
                throw refusal(
                        table.line(),
                        quote(facility) + " comes twice for this year. Give one row with the mine's total.");
            }
            if (rows.size() == MOST_ROWS) {
                throw refusal(
                        table.line(),
                        "An excerpt holds at most " + MOST_ROWS + " rows. Import the register's own file.");
            }
            rows.add(new Row(facility, (int) year, kt, Texts.oneLine(table.text(header.find("note"))), table.line()));
        }
        if (rows.isEmpty()) {
            throw table.findings().nothingUsable();
        }
        return rows;
    }

    private void store(UUID inventory, Row row, InventoryRequest request) {
        String note =
                ("From an excerpt, not from the register's own file: " + request.name() + ". " + row.note()).strip();
        int stored = sql.sql("""
                insert into annual_figure (inventory_id, year, facility_id, kg_per_year, note, line)
                select ?, ?, id, ?, ?, ? from facility where id = ? and simulated = ?""")
                .params(
                        inventory,
                        row.year(),
                        row.ktPerYear() * AnnualFigure.KG_PER_KT,
                        note,
                        row.line(),
                        row.facility(),
                        request.simulated())
                .update();
        if (stored == 0) {
            throw refusal(
                    row.line(),
                    "There is no " + (request.simulated() ? "simulated" : "real") + " facility " + quote(row.facility())
                            + ". Use an id from GET /api/v1/facilities.");
        }
    }

    private void requireWhole(Inventory inventory, String consequence) {
        if (sql.sql("select excerpt from inventory where id = ?")
                .param(inventory.id())
                .query(Boolean.class)
                .single()) {
            throw Problem.unusable("The import is an excerpt of a few mines, so it " + consequence
                    + ". Import the register's own file.");
        }
    }

    private static UnusableContentException refusal(long line, String why) {
        return new UnusableContentException(why).atLine(line);
    }
}
