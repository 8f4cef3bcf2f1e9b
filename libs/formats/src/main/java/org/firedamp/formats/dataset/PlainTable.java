package org.firedamp.formats.dataset;

import java.time.Duration;
import java.util.function.Consumer;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.rates.Rate;
import org.firedamp.formats.rates.RateRows;
import org.firedamp.formats.samples.Channel;
import org.firedamp.formats.samples.Format;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.samples.SampleTable;
import org.firedamp.formats.samples.Samples;
import org.firedamp.formats.table.RivalRows;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;

/** Any table under a header: what a file is read as when no instrument's format claims it. */
record PlainTable(String name, boolean isWorkbook) implements Format {
    static final Format TEXT = new PlainTable("delimited-text", false);
    static final Format WORKBOOK = new PlainTable("xlsx", true);

    private static final Duration LONGEST_INTERVAL = Duration.ofDays(367);

    @Override
    public boolean recognises(Content content) {
        return content.isWorkbook() == isWorkbook;
    }

    @Override
    public void read(Content content, ReadOptions options, Samples samples) {
        if (samples.kind() == Kind.SHAFT_RATES) {
            try (Table table = Table.open(content, options, RateRows.header(options), samples.findings())) {
                readRates(table, options, samples);
            }
        } else {
            try (Table table =
                    Table.open(content, options, SampleTable.header(samples.kind(), options), samples.findings())) {
                SampleTable.read(table, options, samples);
            }
        }
    }

    private static void readRates(Table table, ReadOptions options, Samples samples) {
        RateRows rows = new RateRows(table, options);
        rows.requireIntervals();
        RivalRows rivals = rows.rivals();
        Channel ends = samples.open(Field.END, rows.headerOf(Field.END), null);
        Channel rates =
                samples.openConverted(Field.RATE_KG_H, rows.headerOf(Field.RATE_KG_H), rows.unit(Field.RATE_KG_H));
        Channel sigmas =
                samples.openConverted(Field.SIGMA_KG_H, rows.headerOf(Field.SIGMA_KG_H), rows.unit(Field.SIGMA_KG_H));
        Consumer<String> sources = rows.headerOf(Field.SOURCE).isEmpty()
                ? source -> {}
                : samples.openText(Field.SOURCE, rows.headerOf(Field.SOURCE));
        for (Rate rate = rows.next(); rate != null; rate = rows.next()) {
            if (rate.end().equals(rate.start())) {
                table.skip("the interval ends where it starts");
            } else if (Duration.between(rate.start(), rate.end()).compareTo(LONGEST_INTERVAL) > 0) {
                table.skip("the interval is longer than a year");
            } else if (rate.rateKgPerHour() < 0) {
                table.skip("the rate is below zero");
            } else {
                Double sigma = rate.sigmaKgPerHour();
                sources.accept(rate.source());
                ends.set((double) rate.end().toEpochMilli());
                rates.set(rate.rateKgPerHour());
                sigmas.set(sigma == null ? Double.NaN : sigma);
                samples.addRow(rate.line(), rate.start().toEpochMilli());
                rivals.add(rate.start().toEpochMilli(), rate.end().toEpochMilli());
            }
        }
        rivals.refuseSeveralSeries();
    }
}
