package org.firedamp.launcher.demo;

import java.io.PrintStream;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.network.ColumnSeries;
import org.firedamp.science.simulation.ColumnScenario;
import org.firedamp.science.simulation.ColumnSimulator;
import org.firedamp.science.simulation.DroneScenario;
import org.firedamp.science.simulation.DroneSimulator;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.NetworkScenario;
import org.firedamp.science.simulation.SatelliteScenario;
import org.firedamp.science.simulation.SatelliteSimulator;
import org.firedamp.science.simulation.SimulatedColumns;
import org.firedamp.science.simulation.SimulatedDroneFlight;
import org.firedamp.science.simulation.SimulatedNetwork;
import org.firedamp.science.simulation.SimulatedOverpasses;
import org.firedamp.science.wind.WindSeries;
import tools.jackson.databind.JsonNode;

/** A small simulated case for each other kind of instrument, printed beside its true rate as it is worked out. */
record OtherMethods(Gateway gateway, PrintStream out) {
    private static final String ROW = "  %-24s  %-24s  %6s  %14s  %s%n";
    private static final long SEED = 1;

    void run() throws InterruptedException {
        out.printf(ROW, "simulated data", "method", "true", "top-down", "95 % interval");
        drone();
        columnTracks();
        network();
        satellite();
    }

    private void drone() throws InterruptedException {
        Position shaft = new Position(55.3, 16.3);
        double trueKgPerHour = 1200;
        DroneScenario scenario = DroneScenario.airCore(shaft, SimulatedFiles.TAKE_OFF, trueKgPerHour);
        SimulatedDroneFlight flight = DroneSimulator.fly(scenario, SEED);
        SimulatedCampaign campaign = new SimulatedCampaign(gateway, "simulated-drone", "Simulated drone site");
        List<String> sources = campaign.register(List.of(shaft));
        campaign.uploadSensors(sources.get(0), SimulatedFiles.shaftSensors(trueKgPerHour, SEED));
        campaign.upload("in-situ", SimulatedFiles.of(flight.drone()));
        uploadWinds(campaign, flight.winds());
        for (String method : List.of("kriging-mass-balance", "inverse-gaussian")) {
            print(
                    "drone and mast",
                    method,
                    trueKgPerHour,
                    campaign.run(method, sources, Map.of("movingAverageS", scenario.movingAverageS())));
        }
    }

    private void columnTracks() throws InterruptedException {
        ColumnScenario scenario = ColumnScenario.aircraft(
                new Position(57.3, 20),
                SimulatedFiles.TAKE_OFF,
                new Emitter(0, 0, 25, 3000),
                new Emitter(-600, 500, 25, 2500),
                new Emitter(400, -700, 25, 3500));
        SimulatedColumns columns = ColumnSimulator.fly(scenario, SEED);
        SimulatedCampaign campaign = new SimulatedCampaign(gateway, "simulated-columns", "Simulated cluster");
        List<String> sources = campaign.register(scenario.emitters().stream()
                .map(shaft -> scenario.position(shaft.downwindM(), shaft.leftM()))
                .toList());
        campaign.upload("column-track", SimulatedFiles.of(columns.track()));
        uploadWinds(campaign, List.of(columns.lidars()));
        String method = "column-cross-section";
        print(
                "column tracks, lidars",
                method,
                scenario.emitters().stream().mapToDouble(Emitter::rateKgPerHour).sum(),
                campaign.run(method, sources, Map.of()));
    }

    private void network() throws InterruptedException {
        SimulatedNetwork day = SimulatedNetwork.of(
                NetworkScenario.basin(new Position(55, 4), SimulatedFiles.TAKE_OFF.truncatedTo(ChronoUnit.DAYS)), SEED);
        SimulatedCampaign campaign = new SimulatedCampaign(gateway, "simulated-network", "Simulated small basin");
        String prior = campaign.importPrior(
                day.shafts().stream().map(SimulatedNetwork.Shaft::source).toList(),
                day.shafts().stream()
                        .collect(Collectors.toMap(
                                shaft -> shaft.source().id(), SimulatedNetwork.Shaft::priorKgPerHour)));
        for (ColumnSeries station : day.stations()) {
            campaign.upload("column-station", SimulatedFiles.of(station));
        }
        uploadWinds(campaign, day.lidars());
        String method = "column-network-inversion";
        print(
                "3 spectrometers, lidars",
                method,
                day.trueKgPerHour(),
                campaign.run(method, List.of(), Map.of("prior", prior)));
    }

    private void satellite() throws InterruptedException {
        SatelliteScenario scenario = SatelliteScenario.basin(new Position(57.5, 1.5), 45_000, 60_000);
        SimulatedOverpasses years = SatelliteSimulator.observe(scenario, SEED);
        SimulatedCampaign campaign = new SimulatedCampaign(gateway, "simulated-satellite", "Simulated large basin");
        String prior = campaign.importPrior(years.shafts(), years.priorKgPerHour());
        campaign.upload("satellite", SimulatedFiles.of(years.soundings()));
        uploadWinds(campaign, List.of(years.winds()));
        String method = "wind-assigned-anomaly";
        print(
                "3 years of soundings",
                method,
                scenario.rateKgPerHour(),
                campaign.run(method, List.of(), Map.of("prior", prior)));
    }

    private static void uploadWinds(SimulatedCampaign campaign, List<WindSeries> winds) throws InterruptedException {
        for (WindSeries wind : winds) {
            campaign.upload("wind", SimulatedFiles.of(wind));
        }
    }

    private void print(String data, String method, double trueKgPerHour, JsonNode estimates) {
        JsonNode total = estimates.required(0);
        out.printf(
                ROW,
                data,
                method,
                Math.round(trueKgPerHour),
                ComparisonTable.rate(total),
                Math.round(total.required("lower95KgPerHour").asDouble()) + " to "
                        + Math.round(total.required("upper95KgPerHour").asDouble()));
    }
}
