package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.firedamp.launcher.demo.SimulatedFiles;
import org.firedamp.science.doas.Spectrum;
import org.firedamp.science.doas.WeightingTable;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.ColumnScenario;
import org.firedamp.science.simulation.ColumnSimulator;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SpectrumSimulator;
import org.firedamp.science.track.TimeSpan;

/** The simulated files of the walk through the API. Its mine lies in the open sea. */
final class WalkFiles {
    static final Position SHAFT = new Position(14, 113);
    static final String ESTIMATES = "source,start,end,rate_kg_h,sigma_kg_h,citation\n";
    static final String HOUR = ",2024-06-12T09:00:00Z,2024-06-12T10:00:00Z,";
    static final String TRACK = """
            time,lat,lon,height_m,ch4_ppm
            2024-06-12T09:00:00Z,14,113.01,50,2.01
            2024-06-12T09:00:01Z,14.0001,113.01,50,
            no time,14.0002,113.01,50,2.02
            """;

    private static final String PLUMES = """
            id_plume,satellite,tile_date,lat,lon,sector,ch4_fluxrate,ch4_fluxrate_std
            simulated-1,EMIT - NASA,2023-08-11T12:25:06,-60,-30,Coal,2100,400
            """;

    private static final String OUTLINE = """
            {"type": "FeatureCollection", "features": [{"type": "Feature",
             "geometry": {"type": "Polygon", "coordinates": [[[-32.1, 0], [-32, 0], [-32, 0.1], [-32.1, 0]]]},
             "properties": {"id": "SIM1.B1", "GEM Mine ID": "SIM1", "Mine Name": "Simulated outline",
              "mine feature category": "mine boundary", "mine feature subcategory": "underground",
              "description": "Simulated", "notes": null}}]}""";

    private WalkFiles() {}

    static Map<String, byte[]> byName() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        files.put(
                "grid",
                Files.readAllBytes(Launched.CHECKOUT.resolve(
                        "inventory-service/src/test/resources/org/firedamp/inventory/grids/simulated-monthly.nc")));
        Map.of(
                        "track",
                        TRACK,
                        "outline",
                        OUTLINE,
                        "points",
                        "name,lat,lon,year,ch4_kt_per_year\nSimulated shaft 1,14,113,2024,12.5\n",
                        "hourly",
                        "name,lat,lon,start,end,rate_kg_h\nSimulated shaft 1,14,113" + HOUR + "1400\n",
                        "rates",
                        "start,end,rate_kg_h\n2024-03-01T00:00:00Z,2024-03-01T01:00:00Z,1400\n",
                        "estimates",
                        ESTIMATES + "walk-1,2024-07-01T09:00:00Z,2024-07-01T10:00:00Z,1300,200,Simulated\n",
                        "plumes",
                        PLUMES,
                        "words",
                        "These words are no table.\n",
                        "long-json",
                        "{\"name\": \"" + "x".repeat(8 << 20) + "\"}",
                        "deep-json",
                        "{\"parameters\": " + "[".repeat(40) + "]".repeat(40) + "}")
                .forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
        return files;
    }

    static String flight() {
        return SimulatedFiles.flight(Scenario.helicopter(SHAFT, SimulatedFiles.TAKE_OFF, 1500), 1);
    }

    static String spectra() {
        ColumnScenario scenario = ColumnScenario.aircraft(SHAFT, SimulatedFiles.TAKE_OFF, new Emitter(0, 0, 30, 12_000))
                .withTurbulence(0)
                .with(new ColumnScenario.Plan(List.of(5000.0), 14_000, 0, 3));
        List<Spectrum> spectra =
                SpectrumSimulator.observe(ColumnSimulator.fly(scenario, 1).track(), 1e-4, 1);
        StringBuilder csv = new StringBuilder("time,lat,lon,solar_zenith_deg,ground_elevation_m");
        DoubleStream.of(spectra.get(0).wavelengthNm())
                .forEach(nm -> csv.append(",radiance_").append(nm));
        for (Spectrum spectrum : spectra) {
            csv.append('\n')
                    .append(TimeSpan.instant(spectrum.timeS()))
                    .append(',')
                    .append(line(
                            spectrum.lat(), spectrum.lon(), spectrum.solarZenithDeg(), spectrum.groundElevationM()))
                    .append(',')
                    .append(line(spectrum.radiance()));
        }
        return csv + "\n";
    }

    static String weightingTable() {
        WeightingTable.Rows table = SpectrumSimulator.table();
        return IntStream.range(0, table.ch4().length)
                .mapToObj(i -> line(
                        table.solarZenithDeg()[i],
                        table.groundElevationM()[i],
                        table.wavelengthNm()[i],
                        table.referenceRadiance()[i],
                        table.ch4()[i],
                        table.co2()[i],
                        table.others().get(0)[i]))
                .collect(Collectors.joining(
                        "\n",
                        "solar_zenith_deg,ground_elevation_m,wavelength_nm,reference_radiance,wf_ch4,wf_co2,wf_h2o\n",
                        "\n"));
    }

    private static String line(double... values) {
        return DoubleStream.of(values).mapToObj(Double::toString).collect(Collectors.joining(","));
    }
}
