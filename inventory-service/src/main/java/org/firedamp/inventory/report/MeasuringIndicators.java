package org.firedamp.inventory.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.firedamp.inventory.comparison.RecordRules;
import org.firedamp.inventory.comparison.Sentences;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.inventory.report.Indicator.Question;
import org.firedamp.inventory.report.Indicator.Status;
import org.firedamp.inventory.shaft.ShaftYear;

/** Whether a mine measures as Article 20 asks, as far as its uploaded records show. */
final class MeasuringIndicators {
    private static final double Z_95 = 1.96;

    private final Limits limits;
    private final MineYear mine;

    MeasuringIndicators(Limits limits, MineYear mine) {
        this.limits = limits;
        this.mine = mine;
    }

    List<Indicator> all() {
        List<Indicator> indicators = new ArrayList<>();
        indicators.add(recorded(
                "shafts-measured",
                "Exhaust shafts with records",
                "20(1)",
                SourceType.VENTILATION_SHAFT,
                mine.unregisteredShafts(),
                "shafts"));
        indicators.add(recorded(
                "drainage-measured",
                "Drainage stations with records",
                "20(2)",
                SourceType.DRAINAGE_STATION,
                0,
                "stations"));
        for (SourceYear source : mine.sources()) {
            ShaftYear records = source.records();
            if (records != null && source.type() != SourceType.OTHER) {
                indicators.add(sampling(source.id(), records));
                indicators.add(uptime(source.id(), records));
                if (source.type() == SourceType.VENTILATION_SHAFT) {
                    indicators.add(accuracy(source, records));
                }
            }
        }
        return indicators;
    }

    /** Records that were never uploaded may still exist, so their absence is no failure. */
    private Indicator recorded(
            String id, String title, String article, SourceType type, int unregistered, String unit) {
        List<SourceYear> sources = mine.sourcesOfType(type);
        int all = sources.size() + unregistered;
        long recorded =
                sources.stream().filter(source -> source.records() != null).count();
        Question question = new Question(id, title, article, null, all == 0 ? null : (double) all, unit);
        if (recorded == 0) {
            return question.noData(all == 0 ? "None is registered." : "There are no records that this key may see.");
        }
        return question.answer(
                (double) recorded,
                recorded == all ? Status.MET : Status.UNCLEAR,
                recorded + " of " + all + " have records here."
                        + (recorded == all ? "" : " The others' may exist and not have been uploaded."));
    }

    private Indicator sampling(String source, ShaftYear records) {
        Limits.Limit limit = limits.of("sampling-interval-s", mine.year());
        Question question =
                new Question("sampling-interval", "Time between readings", limit.article(), source, limit.value(), "s");
        Double intervalS = records.samplingIntervalS();
        if (intervalS == null) {
            return question.noData("The records are mean rates, which do not say how often the sensors read.");
        }
        double eachMinute = Objects.requireNonNullElse(records.sampledEachMinuteShare(), 0.0) * records.sensorShare();
        String found =
                "Readings came at least once a minute in " + Sentences.percent(eachMinute) + " of the recorded time.";
        if (intervalS > limit.value()) {
            return question.answer(
                    intervalS, Status.NOT_MET, found + " The logger may have read more often than its export shows.");
        }
        return question.answer(
                intervalS,
                100 * eachMinute > limits.of("uptime-percent", mine.year()).value() ? Status.MET : Status.UNCLEAR,
                found);
    }

    private Indicator uptime(String source, ShaftYear records) {
        Limits.Limit limit = limits.of("uptime-percent", mine.year());
        Question question = new Question("uptime", "Time with records", limit.article(), source, limit.value(), "%");
        Double uptime = records.uptime();
        if (uptime == null) {
            return question.answer(null, Status.NOT_APPLICABLE, "The source was not in use.");
        }
        String gap = records.longestGapHours() == 0
                ? "There is no gap."
                : String.format(Locale.ROOT, "The longest gap is %.1f h.", records.longestGapHours());
        if (uptime < RecordRules.LEAST_COVERAGE) {
            return question.answer(
                    100 * uptime,
                    Status.UNCLEAR,
                    "Most of the year has no records here. They may exist and not have been uploaded.");
        }
        if (100 * uptime <= limit.value()) {
            return question.answer(
                    100 * uptime,
                    Status.NOT_MET,
                    gap
                            + " Time for recalibration and repair is excused, and neither it nor records that were not uploaded are known here.");
        }
        return 100 * uptime * (1 - records.stuckShare()) > limit.value()
                ? question.answer(100 * uptime, Status.MET, gap)
                : question.answer(
                        100 * uptime,
                        Status.UNCLEAR,
                        gap + " A sensor was stuck in " + Sentences.percent(records.stuckShare())
                                + " of the recorded time.");
    }

    /** The regulation names no confidence, so an error between one and two standard deviations is unclear. */
    private Indicator accuracy(SourceYear source, ShaftYear records) {
        Limits.Limit absolute = limits.of("accuracy-kt", mine.year());
        Double kt = records.filledKt();
        Double sigmaKt = records.sigmaKt();
        double allowedKt = kt == null
                ? absolute.value()
                : Math.min(
                        absolute.value(),
                        kt * limits.of("accuracy-percent", mine.year()).value() / 100);
        Question question =
                new Question("accuracy", "Error of the annual total", absolute.article(), source.id(), allowedKt, "kt");
        if (!source.standsForYear()) {
            return question.noData("The records cover too little of the year to give its total.");
        }
        if (sigmaKt == null) {
            return question.noData("The records state no error.");
        }
        return question.answer(
                sigmaKt,
                Z_95 * sigmaKt <= allowedKt ? Status.MET : sigmaKt > allowedKt ? Status.NOT_MET : Status.UNCLEAR,
                "One standard deviation, from "
                        + (records.sensorShare() > 0
                                ? "the sensor errors that are set for the source, which are defaults until an admin gives the real ones."
                                : "the errors that the records state."));
    }
}
