package org.firedamp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.LocalDatabase;

/** An upload through the gateway, beside PostgreSQL's own bulk load on the same server and pandas' parser. */
final class UploadBenchmark {
    private static final int ROWS = 1_000_000;
    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 7;
    private static final int LONG_ROUNDS = 3;

    private UploadBenchmark() {}

    static void run(Workshop workshop) throws IOException, InterruptedException, SQLException {
        LocalDatabase database = LocalDatabase.start(Files.createDirectory(workshop.file("database")));
        workshop.atClose(database::close);
        ServedPlatform platform = new ServedPlatform(workshop, database.admin(), "512m");
        Path million = SimulatedRows.write(workshop.file("million.csv"), ROWS);
        Path tenMillion = SimulatedRows.write(workshop.file("ten-million.csv"), 10 * ROWS);
        workshop.run(Map.of(), "sync");
        System.out.printf(
                Locale.ROOT, "%d simulated rows of 9 columns, %.0f MB; heap 512 MB%n", ROWS, Files.size(million) / 1e6);

        Timings first = new Timings("Firedamp, first upload after start");
        first.add(platform.upload(million, ROWS));
        for (int round = 1; round < WARM_UP_ROUNDS; round++) {
            platform.upload(million, ROWS);
        }
        Timings ours = new Timings("Firedamp, gateway to durable");
        Timings copy = new Timings("psql \\copy into a time-indexed table");
        Timings pandas = new Timings("pandas.read_csv, times left as text");
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(platform.upload(million, ROWS));
            pandas.add(Double.parseDouble(workshop.python("parse_with_pandas.py", million, ROWS)));
            copy.add(copy(workshop, database.admin(), million));
        }
        Timings tenfold = new Timings("Firedamp, ten million rows");
        for (int round = 0; round < LONG_ROUNDS; round++) {
            tenfold.add(platform.upload(tenMillion, 10 * ROWS));
        }

        List.of(first, ours, copy, pandas, tenfold).forEach(Timings::print);
        Timings.printAtMost("Firedamp / \\copy", ours.medianS() / copy.medianS(), 0.5);
        Timings.printAtMost("Firedamp / pandas", ours.medianS() / pandas.medianS(), 1.5);
        Timings.printAtMost("ten million / one million", tenfold.medianS() / ours.medianS(), 11);
    }

    private static double copy(Workshop workshop, DatabaseLogin login, Path file)
            throws SQLException, IOException, InterruptedException {
        try (Connection connection = login.connect();
                Statement sql = connection.createStatement()) {
            sql.execute("""
                    create table sample (time timestamptz not null, lat float8, lon float8, height_m float8, ch4_ppm float8,
                        wind_speed_m_s float8, wind_from_deg float8, temperature_k float8, pressure_hpa float8);
                    create index on sample (time)""");
            long start = System.nanoTime();
            String said = workshop.run(
                    Map.of("PGUSER", login.user(), "PGPASSWORD", login.password()),
                    "psql",
                    "-X",
                    login.url().substring("jdbc:".length()),
                    "-c",
                    "\\copy sample from '" + file + "' csv header");
            double seconds = (System.nanoTime() - start) / 1e9;
            if (!said.equals("COPY " + ROWS)) {
                throw new IOException("psql said: " + said);
            }
            sql.execute("drop table sample");
            return seconds;
        }
    }
}
