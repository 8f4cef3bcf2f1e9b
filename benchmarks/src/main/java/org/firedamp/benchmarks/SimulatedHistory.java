package org.firedamp.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import tools.jackson.databind.json.JsonMapper;

/** Simulated mines of three shafts with hourly sensor readings, a register and a flight a month, sent through the API. */
record SimulatedHistory(ServedPlatform platform, int shafts) {
    static final int SHAFTS_PER_MINE = 3;
    static final int FLIGHTS_PER_YEAR = 12;

    private static final Duration DELIVERY_LIMIT = Duration.ofMinutes(10);

    static String mine(int number) {
        return "simulated-mine-" + number;
    }

    /** Gives the number of readings. A year's data does not depend on which other years are loaded. */
    long load(List<Integer> years) throws IOException, InterruptedException {
        for (int shaft = 0; shaft < shafts; shaft++) {
            if (shaft % SHAFTS_PER_MINE == 0) {
                put("/facilities/" + mineOf(shaft), Map.of("name", mineOf(shaft), "simulated", true));
            }
            put(
                    "/sources/" + id(shaft),
                    Map.of(
                            "name",
                            id(shaft),
                            "facility",
                            mineOf(shaft),
                            "type",
                            "ventilation-shaft",
                            "lat",
                            lat(shaft),
                            "lon",
                            3));
        }
        long rows = 0;
        for (int year : years) {
            rows += JsonMapper.shared()
                    .readTree(upload("/datasets?kind=shaft-sensors&name=simulated", readings(year)))
                    .required("rows")
                    .asLong();
            upload("/inventories?type=points&simulated=true", register(year));
            upload("/estimates?method=simulated&campaign=simulated-" + year, flights(year));
        }
        for (int shaft = 0; shaft < shafts; shaft++) {
            for (int year : years) {
                awaitLastDay(shaft, year);
            }
        }
        return rows;
    }

    private String readings(int year) {
        Random random = new Random(year);
        StringBuilder csv = new StringBuilder("source,time,ch4_percent,airflow_m3_min\n");
        for (int hour = 0; hour < Year.of(year).length() * 24; hour++) {
            String time = newYear(year).plus(hour, ChronoUnit.HOURS).toString();
            for (int shaft = 0; shaft < shafts; shaft++) {
                csv.append(id(shaft))
                        .append(',')
                        .append(time)
                        .append(",0.")
                        .append(200 + random.nextInt(100))
                        .append(',')
                        .append(11_800 + random.nextInt(400))
                        .append('\n');
            }
        }
        return csv.toString();
    }

    private String register(int year) {
        StringBuilder csv = new StringBuilder("name,mine,lat,lon,year,ch4_kt_per_year\n");
        for (int shaft = 0; shaft < shafts; shaft++) {
            csv.append(id(shaft) + "," + mineOf(shaft) + "," + lat(shaft) + ",3," + year + ",10.5\n");
        }
        return csv.toString();
    }

    private String flights(int year) {
        Random random = new Random(year);
        StringBuilder csv = new StringBuilder("source,start,end,rate_kg_h,sigma_kg_h\n");
        for (int shaft = 0; shaft < shafts; shaft++) {
            for (int month = 0; month < FLIGHTS_PER_YEAR; month++) {
                Instant start = newYear(year).plus((30L * month + shaft % 30) * 24 + 10, ChronoUnit.HOURS);
                csv.append(id(shaft) + "," + start + "," + start.plus(2, ChronoUnit.HOURS) + ","
                        + (900 + random.nextInt(600)) + ",200\n");
            }
        }
        return csv.toString();
    }

    /** Records reach the inventory a while after their upload. */
    private void awaitLastDay(int shaft, int year) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + DELIVERY_LIMIT.toNanos();
        String path = "/sources/" + id(shaft) + "/daily?from=" + year + "-12-31T00:00:00Z&to=" + newYear(year + 1);
        while (JsonMapper.shared()
                .readTree(platform.get(path))
                .required("items")
                .isEmpty()) {
            if (System.nanoTime() > deadline) {
                throw new IOException("the records of " + id(shaft) + " for " + year + " did not arrive");
            }
            Thread.sleep(200);
        }
    }

    private void put(String path, Map<String, ?> body) throws IOException, InterruptedException {
        platform.call("PUT", path, "application/json", JsonMapper.shared().writeValueAsString(body));
    }

    private String upload(String path, String csv) throws IOException, InterruptedException {
        return platform.call("POST", path, "text/csv", csv);
    }

    private static String id(int shaft) {
        return "simulated-" + shaft;
    }

    private static String mineOf(int shaft) {
        return mine(shaft / SHAFTS_PER_MINE);
    }

    /** In the North Sea. */
    private static double lat(int shaft) {
        return (5500 + 2 * shaft) / 100.0;
    }

    private static Instant newYear(int year) {
        return Instant.parse(year + "-01-01T00:00:00Z");
    }
}
