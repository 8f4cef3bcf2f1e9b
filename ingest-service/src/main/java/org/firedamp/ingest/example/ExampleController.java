package org.firedamp.ingest.example;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.Locale;
import java.util.function.Supplier;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Instruments;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Datasets")
class ExampleController {

    /** Open sea, so that the flight is never taken for a real mine's. */
    private static final Position SHAFT = new Position(56.6, 19);

    private static final double RATE_KG_PER_HOUR = 1500;
    private static final long SEED = 1;
    private static final Instruments WITHOUT_INLET_DELAY = new Instruments(1, 0, 0.6, 0.001, 0.1);

    record ExampleFlight(
            @Schema(description = "The shaft's latitude.") double lat,
            @Schema(description = "The shaft's longitude.") double lon,

            @Schema(description = "What the shaft truly emits.")
            double rateKgPerHour,

            @Schema(description = "The file, to upload as in-situ.")
            String csv) {}

    private final Supplier<ExampleFlight> flight = SingletonSupplier.of(ExampleController::fly);

    @GetMapping("/api/v1/datasets/example")
    @Operation(summary = "Give a simulated helicopter flight of known rate, to try the platform with")
    ExampleFlight getExampleFlight() {
        return flight.get();
    }

    private static ExampleFlight fly() {
        Scenario scenario = Scenario.helicopter(SHAFT, Instant.parse("2024-06-12T09:00:00Z"), RATE_KG_PER_HOUR)
                .with(WITHOUT_INLET_DELAY);
        InSituTrack track = FlightSimulator.fly(scenario, SEED).aircraft();
        StringBuilder csv = new StringBuilder("""
                # Simulated: no real mine was measured.
                Time,Latitude,Longitude,Height [m],CH4 [ppb],Wind speed [m/s],Wind direction [deg],T [K],p [hPa]
                """);
        for (int row = 0; row < track.timeS().length; row++) {
            csv.append(String.format(
                    Locale.ROOT,
                    "%s,%.6f,%.6f,%.1f,%.1f,%.2f,%.1f,%.2f,%.2f\n",
                    TimeSpan.instant(track.timeS()[row]),
                    track.lat()[row],
                    track.lon()[row],
                    track.heightM()[row],
                    1000 * track.ch4Ppm()[row],
                    track.windSpeedMPerS()[row],
                    track.windFromDeg()[row],
                    track.temperatureK()[row],
                    track.pressureHpa()[row]));
        }
        return new ExampleFlight(SHAFT.lat(), SHAFT.lon(), RATE_KG_PER_HOUR, csv.toString());
    }
}
