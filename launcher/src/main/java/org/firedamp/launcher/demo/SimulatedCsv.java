package org.firedamp.launcher.demo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.firedamp.science.track.TimeSpan;

/** Simulated series as a CSV file that says it is simulated, rounded as an instrument would log them. */
final class SimulatedCsv {
    static final String NOTICE = "# Simulated: no real mine was measured.\n";

    private final double[] timeS;
    private final Map<String, IntFunction<String>> columns = new LinkedHashMap<>();

    SimulatedCsv(double[] timeS) {
        this.timeS = timeS;
    }

    /** A column with no value at all is left out. */
    SimulatedCsv with(String header, int decimals, double[] values) {
        if (Arrays.stream(values).anyMatch(value -> !Double.isNaN(value))) {
            columns.put(
                    header,
                    row -> Double.isNaN(values[row])
                            ? ""
                            : BigDecimal.valueOf(values[row])
                                    .setScale(decimals, RoundingMode.HALF_EVEN)
                                    .toPlainString());
        }
        return this;
    }

    SimulatedCsv at(double[] lat, double[] lon) {
        return with("lat", 7, lat).with("lon", 7, lon);
    }

    SimulatedCsv ofStation(String name) {
        columns.put("station", row -> name);
        return this;
    }

    String text() {
        StringBuilder csv = new StringBuilder(NOTICE + "time,")
                .append(String.join(",", columns.keySet()))
                .append('\n');
        for (int row = 0; row < timeS.length; row++) {
            csv.append(TimeSpan.instant(timeS[row]));
            for (IntFunction<String> column : columns.values()) {
                csv.append(',').append(column.apply(row));
            }
            csv.append('\n');
        }
        return csv.toString();
    }
}
