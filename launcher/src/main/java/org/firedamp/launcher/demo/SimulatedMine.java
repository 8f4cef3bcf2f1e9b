package org.firedamp.launcher.demo;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.Scenario;

/** A made-up mine with two shafts under one flight. One shaft's sensors are right and the other's read low. */
final class SimulatedMine {
    static final String CAMPAIGN = "simulated-mine";

    private static final Position SITE = new Position(55.5, 18);
    private static final long SEED = 1;

    private record Shaft(String letter, Emitter emitter, double sensedKgPerHour) {}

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
        SimulatedCampaign campaign = new SimulatedCampaign(gateway, CAMPAIGN, "Simulated mine");
        List<String> sources = campaign.register(scenario.emitters().stream()
                .map(shaft -> scenario.position(shaft.downwindM(), shaft.leftM()))
                .toList());
        for (int i = 0; i < sources.size(); i++) {
            campaign.uploadSensors(
                    sources.get(i), SimulatedFiles.shaftSensors(SHAFTS.get(i).sensedKgPerHour(), SEED));
        }
        campaign.upload("in-situ", SimulatedFiles.flight(scenario, SEED));
        return campaign.run(
                        "curtain-mass-balance",
                        sources,
                        Map.of("inletDelayS", scenario.instruments().inletDelayS()))
                .size();
    }
}
