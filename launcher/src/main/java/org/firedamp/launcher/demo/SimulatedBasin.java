package org.firedamp.launcher.demo;

import static org.firedamp.launcher.demo.SimulatedOutlet.SHAFT;
import static org.firedamp.launcher.demo.SimulatedOutlet.YEAR;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.firedamp.launcher.client.Gateway;

/** Three made-up mines over a year. They lie on the Precambrian rock of central Sweden, which holds no coal. */
final class SimulatedBasin {
    static final String REGION = "simulated-basin";

    private static final long SEED = 1;
    private static final double FLIGHT_ERROR = 0.15;
    private static final int FLIGHT_DAYS = 8;

    /** @param measured whether it sends records and is flown */
    record Mine(
            String id,
            String name,
            double lat,
            double lon,
            int ktCoal,
            boolean measured,
            List<SimulatedOutlet> outlets) {
        double trueKt() {
            return outlets.stream().mapToDouble(SimulatedOutlet::trueKt).sum();
        }
    }

    static final List<Mine> MINES = List.of(
            new Mine(
                    "simulated-north",
                    "Simulated North mine",
                    62.32,
                    14.25,
                    2400,
                    true,
                    List.of(
                            new SimulatedOutlet("shaft 1", SHAFT, 1700, 0.5, 45),
                            new SimulatedOutlet("shaft 2", SHAFT, 1100, 0.5, 6),
                            new SimulatedOutlet("drainage station", "drainage-station", 400, 1, 0))),
            new Mine(
                    "simulated-east",
                    "Simulated East mine",
                    62.22,
                    14.62,
                    4200,
                    true,
                    List.of(
                            new SimulatedOutlet("shaft 1", SHAFT, 1200, 1, 9),
                            new SimulatedOutlet("shaft 2", SHAFT, 700, 1, 3))),
            new Mine(
                    "simulated-south",
                    "Simulated South mine",
                    62.12,
                    14.2,
                    1500,
                    false,
                    List.of(
                            new SimulatedOutlet("shaft 1", SHAFT, 600, 1, 0),
                            new SimulatedOutlet("shaft 2", SHAFT, 450, 1, 0))));

    private final Gateway gateway;
    private final Random noise = new Random(SEED);
    private final StringBuilder register =
            new StringBuilder(SimulatedCsv.NOTICE + "name,mine,lat,lon,year,ch4_kt_per_year\n");
    private final StringBuilder flights =
            new StringBuilder(SimulatedCsv.NOTICE + "source,start,end,rate_kg_h,sigma_kg_h,flight\n");

    SimulatedBasin(Gateway gateway) {
        this.gateway = gateway;
    }

    void load() throws InterruptedException {
        gateway.put(
                "/regions/" + REGION,
                Map.of("name", "Simulated basin", "bbox", List.of(14.0, 62.0, 14.8, 62.45), "simulated", true));
        for (Mine mine : MINES) {
            gateway.put(
                    "/facilities/" + mine.id(),
                    Map.of("name", mine.name(), "lat", mine.lat(), "lon", mine.lon(), "simulated", true));
            gateway.put(
                    "/facilities/" + mine.id() + "/coal/" + YEAR,
                    Map.of("ktCoal", mine.ktCoal(), "cokingPercent", 0, "citation", "Simulated"));
            for (SimulatedOutlet outlet : mine.outlets()) {
                add(mine, outlet);
            }
        }
        gateway.upload("/inventories?type=points&simulated=true&name=Simulated+register", register.toString());
        PublishedFigures.publish(
                gateway,
                gateway.upload(
                        "/estimates?campaign=" + REGION + "&method=simulated-flight&citation="
                                + Gateway.encode("Simulated: the true rate with a random error"),
                        flights.toString()),
                "Simulated, to show what the public sees.");
    }

    /** Shaft records reach the inventory a moment after their upload. */
    void awaitRecords(Duration patience) throws InterruptedException {
        for (Mine mine : MINES.stream().filter(Mine::measured).toList()) {
            for (SimulatedOutlet outlet : mine.outlets()) {
                gateway.await(
                        "/sources/" + idOf(mine, outlet) + "/records", patience, extent -> extent.hasNonNull("end"));
            }
        }
    }

    private void add(Mine mine, SimulatedOutlet outlet) throws InterruptedException {
        String id = idOf(mine, outlet);
        String name = mine.name() + ", " + outlet.name();
        double lon = (100 * mine.lon() + 6 * mine.outlets().indexOf(outlet) - 3) / 100;
        gateway.put(
                "/sources/" + id,
                Map.of(
                        "name",
                        name,
                        "facility",
                        mine.id(),
                        "type",
                        outlet.type(),
                        "lat",
                        mine.lat(),
                        "lon",
                        lon,
                        "ch4ErrorPercentagePoints",
                        0.005));
        register.append(String.format(
                Locale.ROOT,
                "%s,%s,%s,%s,%d,%.2f\n",
                outlet.name(),
                mine.id(),
                mine.lat(),
                lon,
                YEAR,
                outlet.sensedShare() * outlet.trueKt()));
        if (!mine.measured()) {
            return;
        }
        boolean shaft = outlet.type().equals(SHAFT);
        gateway.upload(
                "/datasets?kind=" + (shaft ? "shaft-sensors" : "shaft-rates") + "&campaign=" + REGION + "&source=" + id
                        + "&name=" + Gateway.encode(name),
                shaft ? outlet.sensorCsv(noise) : outlet.rateCsv());
        for (int flight = 1; flight <= FLIGHT_DAYS; flight++) {
            int hour = (42 * flight + MINES.indexOf(mine)) * 24 + 10;
            double rate = outlet.trueKgPerHour(hour) * (1 + FLIGHT_ERROR * noise.nextGaussian());
            flights.append(String.format(
                    Locale.ROOT,
                    "%s,%s,%s,%.0f,%.0f,%s-%d\n",
                    id,
                    SimulatedOutlet.timeOf(hour),
                    SimulatedOutlet.timeOf(hour + 2),
                    rate,
                    FLIGHT_ERROR * rate,
                    mine.id(),
                    flight));
        }
    }

    private static String idOf(Mine mine, SimulatedOutlet outlet) {
        return mine.id() + "-" + outlet.name().replace(' ', '-');
    }
}
