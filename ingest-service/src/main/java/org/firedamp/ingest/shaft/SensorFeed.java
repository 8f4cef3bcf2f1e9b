package org.firedamp.ingest.shaft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.shaft.SensorSeries;
import org.firedamp.science.shaft.ShaftRateCalculator;
import org.firedamp.service.peer.ShaftRatesMessage;
import org.firedamp.service.problem.Problem;

/** Sensor readings become rates, sample by sample. */
final class SensorFeed implements SourceFeed {
    private final String source;
    private final ShaftRateCalculator calculator;

    SensorFeed(Parts parts, int batchSize) {
        this.source = parts.source();
        this.calculator = new ShaftRateCalculator(
                batchSize,
                rates -> parts.send(
                        rates.startMillis(),
                        rates.endMillis(),
                        rates.rateKgPerHour(),
                        null,
                        new ShaftRatesMessage.Sensitivity(
                                rates.kgPerHourPerPercent(),
                                rates.kgPerHourPerM3Min(),
                                rates.stuck(),
                                rates.readingIntervalMillis())));
    }

    @Override
    public void add(Observations chunk, int[] rows) {
        calculator.add(new SensorSeries(
                Arrays.stream(rows).mapToLong(chunk::epochMillis).toArray(),
                column(chunk, Column.CH4_PERCENT, rows),
                column(chunk, Column.AIRFLOW_M3_MIN, rows),
                column(chunk, Column.TEMPERATURE_K, rows),
                column(chunk, Column.PRESSURE_HPA, rows)));
    }

    @Override
    public List<String> finish() {
        ShaftRateCalculator.Summary summary = calculator.finish();
        if (summary.samples() == 0) {
            return List.of("At no time has '" + source + "' both methane and air flow, so no row gives a rate.");
        }
        // Reading a table catches this, but not where each series is a file of its own in a zip.
        if (summary.disputed() >= 2 && 2 * summary.disputed() >= summary.samples()) {
            throw Problem.unusable("Most times of '" + source + "' come more than once with different values, and"
                    + " their mean need not be the shaft's emission. If they are parts of one shaft, such as its fans,"
                    + " send one row for each time with the total. If they are different sources, send them apart.");
        }
        List<String> warnings = new ArrayList<>();
        warn(warnings, summary.withoutRate(), "methane or air flow is missing, so there is no rate");
        warn(warnings, summary.pressureAssumed(), "the pressure is missing, and 101325 Pa is assumed");
        warn(warnings, summary.temperatureAssumed(), "the temperature is missing, and 20 °C is assumed");
        warn(warnings, summary.stuck(), "a sensor seems stuck: its reading does not change for six hours or more");
        warn(
                warnings,
                summary.spotReadings(),
                "there is no regular series around the reading, so it stands for one minute");
        return warnings;
    }

    private void warn(List<String> warnings, long readings, String flaw) {
        if (readings > 0) {
            warnings.add("In " + readings + (readings == 1 ? " reading of '" : " readings of '") + source + "' " + flaw
                    + ".");
        }
    }

    private static double[] column(Observations chunk, Column column, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> chunk.number(column, row)).toArray();
    }
}
