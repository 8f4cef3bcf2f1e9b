package org.firedamp.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.firedamp.db.SetupException;
import org.firedamp.launcher.demo.SimulatedFiles;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "simulate", description = "Write a simulated flight and shaft record to try the API with.")
final class SimulateCommand implements Callable<Integer> {
    /** Open sea, so that the files are never taken for a real mine's. */
    private static final Position SHAFT = new Position(56, 19);

    private static final double RATE_KG_PER_HOUR = 1500;

    @Parameters(paramLabel = "DIR", description = "The folder to write to.")
    Path folder = Path.of(".");

    @Option(names = "--seed", paramLabel = "N", description = "Another seed gives other turbulence (default: 1).")
    long seed = 1;

    @Override
    public Integer call() {
        Scenario scenario = Scenario.helicopter(SHAFT, SimulatedFiles.TAKE_OFF, RATE_KG_PER_HOUR);
        try {
            Files.createDirectories(folder);
            Files.writeString(folder.resolve("simulated-flight.csv"), SimulatedFiles.flight(scenario, seed));
            Files.writeString(
                    folder.resolve("simulated-shaft.csv"), SimulatedFiles.shaftSensors(RATE_KG_PER_HOUR, seed));
        } catch (IOException e) {
            throw new SetupException("cannot write to the folder " + folder + "; choose another", e);
        }
        System.out.printf(
                Locale.ROOT,
                "Wrote simulated-flight.csv and simulated-shaft.csv to %s: %.0f kg/h from lat %.0f, lon %.0f; inlet delay %.0f s.%n",
                folder,
                RATE_KG_PER_HOUR,
                SHAFT.lat(),
                SHAFT.lon(),
                scenario.instruments().inletDelayS());
        return 0;
    }
}
