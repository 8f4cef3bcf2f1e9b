package org.firedamp.formats.instrument;

import java.util.List;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.samples.Format;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.samples.SampleTable;
import org.firedamp.formats.samples.Samples;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.Table;

/** A format that is a table under a header of its own, with one sample a row. */
abstract class InstrumentTable implements Format {
    private final String name;
    private final List<Kind> kinds;

    InstrumentTable(String name, Kind... kinds) {
        this.name = name;
        this.kinds = List.of(kinds);
    }

    abstract boolean recognises(Head head);

    abstract boolean isHeader(Header row);

    /** Tells the dialect what the format knows of this file. */
    abstract void describe(OpenFile file, Dialect dialect);

    /** Whether the table's current row is something that the instrument writes among its data. */
    boolean isNoData(Table table) {
        return false;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final boolean recognises(Content content) {
        return recognises(Head.of(content));
    }

    @Override
    public final void read(Content content, ReadOptions options, Samples samples) {
        TextFormats.requireKind(this, kinds, samples);
        HeaderRule isHeader = this::isHeader;
        HeaderRule rule = isHeader.needing("the columns of the format " + name);
        try (OpenFile file = new OpenFile(Head.of(content), options, samples, findings -> {
            Table table = Table.open(content, options, rule, findings);
            table.ignore(() -> isNoData(table));
            return table;
        })) {
            Dialect dialect = new Dialect(file.table());
            describe(file, dialect);
            SampleTable.read(file.table(), options, samples, dialect);
        }
    }
}
