package org.firedamp.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;

/** A long simulated flight record of nine columns, 83 bytes a row, with noise in every column's last digits. */
final class SimulatedRows {
    private static final Instant START = Instant.parse("2022-06-14T08:00:00Z");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private SimulatedRows() {}

    static Path write(Path file, int rows) throws IOException {
        Random noise = new Random(1);
        StringBuilder line = new StringBuilder();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,lat,lon,height_m,ch4_ppm,wind_speed_m_s,wind_from_deg,temperature_k,pressure_hpa\n");
            for (int row = 0; row < rows; row++) {
                double heightM = 400 + 280 * Math.sin(row / 9000.0) + noise.nextGaussian();
                line.setLength(0);
                TIME.formatTo(START.plusMillis(100L * row), line);
                append(line, 55.5 + 0.03 * Math.sin(row / 700.0) + 5e-6 * noise.nextGaussian(), 6);
                append(line, 18 + 0.05 * Math.cos(row / 1100.0) + 5e-6 * noise.nextGaussian(), 6);
                append(line, heightM, 1);
                append(line, 1.98 + 0.4 * Math.pow(Math.sin(row / 300.0), 40) + 0.002 * noise.nextGaussian(), 4);
                append(line, 6 + 0.7 * noise.nextGaussian(), 2);
                append(line, 225 + 9 * noise.nextGaussian(), 1);
                append(line, 291 - 0.0098 * heightM + 0.05 * noise.nextGaussian(), 2);
                append(line, 985 - 0.115 * heightM + 0.05 * noise.nextGaussian(), 2);
                out.append(line).append('\n');
            }
        }
        return file;
    }

    private static void append(StringBuilder line, double value, int decimals) {
        line.append(',').append(BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals));
    }
}
