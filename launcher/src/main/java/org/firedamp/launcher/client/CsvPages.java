package org.firedamp.launcher.client;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.StringWriter;
import java.util.List;

/** Joins the pages of a table. Each page has only the columns that its own rows fill. */
final class CsvPages {

    private CsvPages() {}

    static String join(List<String> pages) {
        if (pages.size() == 1) {
            return pages.get(0);
        }
        List<NamedCsvRecord> rows = pages.stream()
                .flatMap(page -> CsvReader.builder().ofNamedCsvRecord(page).stream())
                .toList();
        List<String> columns = rows.stream()
                .flatMap(row -> row.getHeader().stream())
                .distinct()
                .toList();
        StringWriter text = new StringWriter();
        CsvWriter csv = CsvWriter.builder().bufferSize(0).build(text);
        csv.writeRecord(columns);
        rows.forEach(row -> csv.writeRecord(
                columns.stream().map(name -> row.findField(name).orElse("")).toList()));
        return text.toString();
    }
}
