package org.firedamp.inventory.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.firedamp.inventory.coal.CoalOutput;
import org.firedamp.inventory.comparison.Significance;
import org.firedamp.inventory.comparison.Verdict;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.shaft.ShaftFile;
import org.firedamp.inventory.shaft.ShaftYear;
import org.jspecify.annotations.Nullable;

/** One figure of a report as CSV: the same columns for every kind, so that many reports stack into one table. */
record ReportLine(
        String facility,
        int year,
        boolean simulated,
        String section,
        String item,
        String quantity,
        @Nullable Double value,
        @Nullable Double sigma,
        String unit,
        @Nullable Double limit,
        String status,
        String note,
        String restsOn) {

    static List<ReportLine> of(FacilityReport report) {
        Lines lines = new Lines(report);
        Judgement judgement = report.judgement();
        lines.judged(
                "verdict",
                report.facility().name(),
                "verdict",
                null,
                "",
                null,
                judgement.verdict().id(),
                judgement.headline() + " " + judgement.explanation());
        report.checks().forEach(lines::check);
        report.sources().forEach(lines::source);
        SensorTotal sensors = report.sensors();
        if (sensors != null) {
            lines.figure(
                    "sensors",
                    "all sources",
                    "total",
                    sensors.kt(),
                    sensors.sigmaKt(),
                    "kt",
                    sensors.complete() ? "" : "A lower bound.",
                    "");
        }
        report.bottomUp()
                .values()
                .forEach(figure -> lines.figure(
                        "register",
                        figure.type().id(),
                        figure.basis().id(),
                        figure.ktPerYear(),
                        null,
                        "kt",
                        figure.inventoryName(),
                        figure.parts().stream()
                                .map(part -> part.sha256() + " line " + part.line())
                                .collect(Collectors.joining("; "))));
        report.topDown().forEach(lines::estimate);
        CoalOutput coal = report.coal().output();
        if (coal != null) {
            lines.figure("coal", "output", coal.basis().id(), coal.ktCoal(), null, "kt", coal.origin(), "");
        }
        report.indicators()
                .forEach(one -> lines.judged(
                        "indicator",
                        Objects.requireNonNullElse(one.source(), "mine"),
                        one.id(),
                        one.value(),
                        one.unit(),
                        one.limit(),
                        one.status().id(),
                        "Art. " + one.article() + ". " + one.explanation()));
        report.notes().forEach(note -> lines.figure("note", "", "", null, null, "", note, ""));
        return lines.all;
    }

    private static final class Lines {
        private final FacilityReport report;
        private final List<ReportLine> all = new ArrayList<>();

        Lines(FacilityReport report) {
            this.report = report;
        }

        void check(Check check) {
            String item = check.measuredBy() + " against " + check.against();
            Significance test = check.test();
            Double limit = test == null
                    ? null
                    : test.differenceKgPerHour() < 0
                            ? -test.detectableShortfallKgPerHour()
                            : test.detectableExcessKgPerHour();
            judged(
                    "check",
                    item,
                    "difference",
                    test == null ? null : test.differenceKgPerHour(),
                    "kg/h",
                    limit,
                    check.verdict().id(),
                    check.explanation() + " " + String.join(" ", check.caveats()));
        }

        void source(SourceYear source) {
            ShaftYear records = source.records();
            if (records == null) {
                judged("source", source.id(), "total", null, "kt", null, Verdict.NO_DATA.id(), "");
                return;
            }
            String files = records.datasets().stream()
                    .map(ShaftFile::sha256)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining("; "));
            figure(
                    "source",
                    source.id(),
                    "total",
                    source.standsForYear() ? records.filledKt() : null,
                    source.standsForYear() ? records.sigmaKt() : null,
                    "kt",
                    (source.standsForYear() ? "Gaps are filled pro rata." : "The records cover too little of the year.")
                            + (records.running() ? " Up to " + records.until() + "." : ""),
                    files);
            figure("source", source.id(), "recorded", records.measuredKt(), null, "kt", "", "");
            figure(
                    "source",
                    source.id(),
                    "uptime",
                    records.uptime() == null ? null : 100 * records.uptime(),
                    null,
                    "%",
                    "",
                    "");
            figure("source", source.id(), "sampling-interval", records.samplingIntervalS(), null, "s", "", "");
        }

        void estimate(Estimate estimate) {
            figure(
                    "top-down",
                    estimate.facility() == null ? String.join("; ", estimate.sources()) : estimate.facility(),
                    Objects.requireNonNullElse(estimate.method(), "estimate"),
                    estimate.rateKgPerHour(),
                    estimate.sigmaKgPerHour(),
                    "kg/h",
                    estimate.start() + " to " + estimate.end() + "."
                            + (estimate.detectedPlume() ? " A detected plume." : "")
                            + (estimate.citation() == null ? "" : " " + estimate.citation()),
                    "estimate " + estimate.id() + (estimate.job() == null ? "" : "; job " + estimate.job()) + "; "
                            + String.join("; ", estimate.originals()));
        }

        void figure(
                String section,
                String item,
                String quantity,
                @Nullable Double value,
                @Nullable Double sigma,
                String unit,
                String note,
                String restsOn) {
            all.add(new ReportLine(
                    report.facility().id(),
                    report.year(),
                    report.simulated(),
                    section,
                    item,
                    quantity,
                    value,
                    sigma,
                    unit,
                    null,
                    "",
                    note,
                    restsOn));
        }

        void judged(
                String section,
                String item,
                String quantity,
                @Nullable Double value,
                String unit,
                @Nullable Double limit,
                String status,
                String note) {
            all.add(new ReportLine(
                    report.facility().id(),
                    report.year(),
                    report.simulated(),
                    section,
                    item,
                    quantity,
                    value,
                    null,
                    unit,
                    limit,
                    status,
                    note.strip(),
                    ""));
        }
    }
}
