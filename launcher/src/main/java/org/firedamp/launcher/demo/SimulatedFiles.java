package org.firedamp.launcher.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Random;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.units.Gas;

/** A simulated flight and a simulated shaft record, as the CSV files that a partner would upload. */
public final class SimulatedFiles {
    public static final Instant TAKE_OFF = Instant.parse("2024-06-12T09:00:00Z");

    private static final double AIRFLOW_M3_PER_MIN = 12_000;
    private static final double SHAFT_TEMPERATURE_K = 293.15;
    private static final double SHAFT_PRESSURE_HPA = 985;
    private static final Duration SHAFT_RECORD = Duration.ofHours(4);

    private SimulatedFiles() {}

    public static String flight(Scenario scenario, long seed) {
        InSituTrack track = FlightSimulator.fly(scenario, seed).aircraft();
        StringBuilder csv = new StringBuilder("# Simulated flight: no real mine was measured.\n")
                .append("time,lat,lon,height_m,ch4_ppm,wind_speed_m_s,wind_from_deg,temperature_k,pressure_hpa\n");
        for (int i = 0; i < track.timeS().length; i++) {
            csv.append(String.format(
                    Locale.ROOT,
                    "%s,%.6f,%.6f,%.1f,%.4f,%.2f,%.1f,%.2f,%.2f\n",
                    TimeSpan.instant(track.timeS()[i]),
                    track.lat()[i],
                    track.lon()[i],
                    track.heightM()[i],
                    track.ch4Ppm()[i],
                    track.windSpeedMPerS()[i],
                    track.windFromDeg()[i],
                    track.temperatureK()[i],
                    track.pressureHpa()[i]));
        }
        return csv.toString();
    }

    /** A reading a minute around the flight, from sensors that show this rate. */
    public static String shaftSensors(double rateKgPerHour, long seed) {
        double densityKgPerM3 = Gas.methaneDensityKgPerM3(SHAFT_PRESSURE_HPA * 100, SHAFT_TEMPERATURE_K);
        double percent = 100 * rateKgPerHour / (densityKgPerM3 * AIRFLOW_M3_PER_MIN * 60);
        Random noise = new Random(seed);
        StringBuilder csv = new StringBuilder("# Simulated shaft sensors: no real mine was measured.\n")
                .append("time,ch4_percent,airflow_m3_min,temperature_k,pressure_hpa\n");
        for (int minute = 0; minute < SHAFT_RECORD.toMinutes(); minute++) {
            csv.append(String.format(
                    Locale.ROOT,
                    "%s,%.3f,%.0f,%.2f,%.0f\n",
                    TAKE_OFF.plus(Duration.ofMinutes(minute - 60L)),
                    percent + 0.003 * noise.nextGaussian(),
                    AIRFLOW_M3_PER_MIN + 50 * noise.nextGaussian(),
                    SHAFT_TEMPERATURE_K,
                    SHAFT_PRESSURE_HPA));
        }
        return csv.toString();
    }
}
