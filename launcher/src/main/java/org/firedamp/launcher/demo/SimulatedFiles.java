package org.firedamp.launcher.demo;

import java.time.Instant;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.firedamp.science.column.ColumnTrack;
import org.firedamp.science.network.ColumnSeries;
import org.firedamp.science.satellite.Soundings;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.units.Gas;
import org.firedamp.science.wind.WindSeries;

/** What simulated instruments recorded, as the CSV files that a partner would upload. */
public final class SimulatedFiles {
    public static final Instant TAKE_OFF = Instant.parse("2024-06-12T09:00:00Z");

    private static final double AIRFLOW_M3_PER_MIN = 12_000;
    private static final double SHAFT_TEMPERATURE_K = 293.15;
    private static final double SHAFT_PRESSURE_HPA = 985;
    private static final int SHAFT_MINUTES = 240;

    private SimulatedFiles() {}

    public static String flight(Scenario scenario, long seed) {
        return of(FlightSimulator.fly(scenario, seed).aircraft());
    }

    /** A reading a minute around the flight, from sensors that show this rate. */
    public static String shaftSensors(double rateKgPerHour, long seed) {
        return shaftSensors(
                each(SHAFT_MINUTES, minute -> TimeSpan.seconds(TAKE_OFF) + 60.0 * (minute - 60)),
                minute -> rateKgPerHour,
                new Random(seed));
    }

    static String shaftSensors(double[] timeS, IntToDoubleFunction kgPerHourOfRow, Random noise) {
        double densityKgPerM3 = Gas.methaneDensityKgPerM3(SHAFT_PRESSURE_HPA * 100, SHAFT_TEMPERATURE_K);
        double percentPerKgPerHour = 100 / (densityKgPerM3 * AIRFLOW_M3_PER_MIN * 60);
        int rows = timeS.length;
        return new SimulatedCsv(timeS)
                .with(
                        "ch4_percent",
                        3,
                        each(
                                rows,
                                row -> percentPerKgPerHour * kgPerHourOfRow.applyAsDouble(row)
                                        + 0.003 * noise.nextGaussian()))
                .with("airflow_m3_min", 0, each(rows, row -> AIRFLOW_M3_PER_MIN + 50 * noise.nextGaussian()))
                .with("temperature_k", 2, each(rows, row -> SHAFT_TEMPERATURE_K))
                .with("pressure_hpa", 0, each(rows, row -> SHAFT_PRESSURE_HPA))
                .text();
    }

    static String of(InSituTrack track) {
        return new SimulatedCsv(track.timeS())
                .at(track.lat(), track.lon())
                .with("height_m", 1, track.heightM())
                .with("ch4_ppm", 4, track.ch4Ppm())
                .with("co2_ppm", 2, track.co2Ppm())
                .with("wind_speed_m_s", 2, track.windSpeedMPerS())
                .with("wind_from_deg", 1, track.windFromDeg())
                .with("temperature_k", 2, track.temperatureK())
                .with("pressure_hpa", 2, track.pressureHpa())
                .text();
    }

    static String of(WindSeries wind) {
        return new SimulatedCsv(wind.timeS())
                .at(wind.lat(), wind.lon())
                .with("height_m", 0, wind.heightM())
                .with("wind_speed_m_s", 2, wind.windSpeedMPerS())
                .with("wind_from_deg", 1, wind.windFromDeg())
                .with("boundary_layer_m", 0, wind.boundaryLayerM())
                .text();
    }

    static String of(ColumnTrack track) {
        return new SimulatedCsv(track.timeS())
                .at(track.lat(), track.lon())
                .with("column_anomaly_molec_cm2", 0, track.anomalyMolecCm2())
                .text();
    }

    static String of(ColumnSeries station) {
        return new SimulatedCsv(station.timeS())
                .ofStation(station.station())
                .at(station.lat(), station.lon())
                .with("xch4_ppb", 2, station.xch4Ppb())
                .with("pressure_hpa", 1, station.pressureHpa())
                .text();
    }

    static String of(Soundings soundings) {
        return new SimulatedCsv(soundings.timeS())
                .at(soundings.lat(), soundings.lon())
                .with("xch4_ppb", 1, soundings.xch4Ppb())
                .with("pressure_hpa", 1, soundings.pressureHpa())
                .text();
    }

    private static double[] each(int rows, IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }
}
