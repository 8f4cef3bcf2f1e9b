package org.firedamp.launcher.demo;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.Scenario;
import tools.jackson.databind.JsonNode;

/** A made-up mine with two shafts under one flight. One shaft's sensors are right and the other's read low. */
final class SimulatedMine {
    static final String CAMPAIGN = "simulated-demo";

    private static final String MINE = "simulated-mine";

    /** Open sea, where no real mine is. */
    private static final Position SITE = new Position(55.5, 18);

    private static final long SEED = 1;

    private record Shaft(String letter, Emitter emitter, double sensedKgPerHour) {
        String id() {
            return "simulated-shaft-" + letter.toLowerCase(Locale.ROOT);
        }
    }

    private static final List<Shaft> SHAFTS = List.of(
            new Shaft("A", new Emitter(0, 750, 25, 1500), 1500), new Shaft("B", new Emitter(0, -750, 25, 3000), 1000));

    private SimulatedMine() {}

    static String truth() {
        return SHAFTS.stream()
                .map(shaft -> String.format(
                        Locale.ROOT,
                        "Shaft %s truly emits %.0f and its sensors show %.0f.",
                        shaft.letter(),
                        shaft.emitter().rateKgPerHour(),
                        shaft.sensedKgPerHour()))
                .collect(Collectors.joining(" "));
    }

    /** Gives the number of estimates. */
    static int load(Gateway gateway) throws InterruptedException {
        Scenario scenario = Scenario.helicopter(SITE, SimulatedFiles.TAKE_OFF, 0)
                .with(SHAFTS.stream().map(Shaft::emitter).toArray(Emitter[]::new));
        gateway.put(
                "/facilities/" + MINE,
                Map.of("name", "Simulated mine", "lat", SITE.lat(), "lon", SITE.lon(), "simulated", true));
        for (Shaft shaft : SHAFTS) {
            Position position = scenario.position(
                    shaft.emitter().downwindM(), shaft.emitter().leftM());
            gateway.put("/sources/" + shaft.id(), ShaftRequest.of("Simulated shaft " + shaft.letter(), MINE, position));
            gateway.upload(
                    "/datasets?kind=shaft-sensors&name=Simulated+sensors&campaign=" + CAMPAIGN + "&source="
                            + shaft.id(),
                    SimulatedFiles.shaftSensors(shaft.sensedKgPerHour(), SEED));
        }
        JsonNode flight = gateway.upload(
                "/datasets?kind=in-situ&name=Simulated+flight&campaign=" + CAMPAIGN,
                SimulatedFiles.flight(scenario, SEED));
        return gateway.run(Map.of(
                        "method", "curtain-mass-balance",
                        "sources", SHAFTS.stream().map(Shaft::id).toList(),
                        "datasets", List.of(flight.required("id")),
                        "parameters",
                                Map.of("inletDelayS", scenario.instruments().inletDelayS())))
                .required("estimates")
                .size();
    }
}
