package org.firedamp.formats.plumes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.firedamp.formats.content.SkippedRows;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plumes are made up, in the publishers' layouts. */
class PlumeFileTest {
    private static final String MARS =
            "id_plume,satellite,tile_date,lat,lon,sector,ch4_fluxrate,ch4_fluxrate_std,total_emission,last_update\n";
    private static final String MAPPER =
            "plume_id,plume_latitude,plume_longitude,datetime,ipcc_sector,gas,plume_bounds,instrument,emission_auto,emission_uncertainty_auto\n";
    private static final String ONE =
            "p1,EMIT - NASA,2023-08-11T12:25:06,10.5,20.25,Met Coal,2100.0,900.0,7,2024-01-01T00:00:01.500000\n";
    private static final Instant SEEN = Instant.parse("2023-08-11T12:25:06Z");

    @Test
    void readsImeoInUtcAndKilogramsPerHourWhateverZoneIsGiven() throws IOException {
        PlumeFile file = read(MARS + ONE, Map.of("timezone", "Europe/Warsaw")).orElseThrow();

        assertThat(file.publisher()).isEqualTo(Publisher.IMEO_MARS);
        assertThat(file.plumes())
                .containsExactly(new Plume(
                        "p1",
                        new Instrument("EMIT", false),
                        SEEN,
                        SEEN,
                        10.5,
                        20.25,
                        2100,
                        900.0,
                        "Met Coal",
                        Instant.parse("2024-01-01T00:00:01.500Z")));
        assertThat(file.findings().warnings()).singleElement().asString().contains("Europe/Warsaw was not used");
    }

    @Test
    void aDateAloneIsItsDayAndOnlyAKnownImagerIsFine() throws IOException {
        List<Plume> plumes = read(MARS + """
                a,Sentinel-5P/TROPOMI - ESA,2023-03-01T00:00:00,10,20,Coal,18000,,,
                b,VIIRS - NASA/NOAA,2023-03-01T10:00:00,10,20,Oil and Gas,18000,0,,
                c,Newsat,2023-03-01T10:00:00,10,20,Waste,18000,1,,
                d,Sentinel-2 - ESA,2023-03-01T10:00:00,10,20,Other,18000,1,,
                """).plumes();

        assertThat(plumes.get(0).end()).isEqualTo("2023-03-02T00:00:00Z");
        assertThat(plumes).extracting(plume -> plume.instrument().isCoarse()).containsExactly(true, true, true, false);
        assertThat(plumes).extracting(Plume::isOfOtherSector).containsExactly(false, true, true, false);
        assertThat(plumes).extracting(Plume::sigmaKgPerHour).containsExactly(null, null, 1.0, 1.0);
    }

    @Test
    void readsCarbonMappersMethaneAndNamesTheOverpassAsForImeo() throws IOException {
        PlumeFile file = read(MAPPER + """
                emi1-A,10.5,20.25,2023-08-11T12:25:18+00,Coal Mining (1B1a),CH4,"[20, 10, 21, 11]",emi,1150.5,300.25
                emi1-B,10.5,20.25,2023-08-11T12:25:18+00,Electricity Generation (1A1),CO2,,emi,900000,1
                tan1-A,10.5,20.25,2025-08-11T12:25:18+00,Coal Mining (1B1a),CH4,,tan,,
                tan1-B,95,20.25,2025-08-11T12:25:18+00,Coal Mining (1B1a),CH4,,tan,5,1
                """);

        assertThat(file.plumes()).singleElement().satisfies(plume -> {
            assertThat(plume.rateKgPerHour()).isEqualTo(1150.5);
            assertThat(plume.sigmaKgPerHour()).isEqualTo(300.25);
            assertThat(plume.overpass())
                    .isEqualTo(read(MARS + ONE).plumes().get(0).overpass());
        });
        assertThat(file.withoutRate()).containsExactly("tan1-A");
        assertThat(file.findings().skipped())
                .extracting(SkippedRows::reason)
                .containsExactly(
                        "the gas is not methane",
                        "the plume was seen, but has no rate",
                        "the position is missing or is not in degrees");
    }

    @Test
    void ofAPlumeListedTwiceTheLaterRevisionHolds() throws IOException {
        String newer = ONE.replace("2100.0", "1800.0").replace("2024-", "2025-");

        assertThat(read(MARS + newer + ONE).plumes())
                .isEqualTo(read(MARS + ONE + newer).plumes())
                .extracting(Plume::rateKgPerHour)
                .containsExactly(1800.0);
        assertRefused(MARS + ONE + ONE.replace("2100.0", "1800.0"), "Line 3", "another rate");
    }

    @Test
    void aFeatureLiesAtItsStatedOriginAndNeverOnItsOutline() throws IOException {
        String rest =
                "\"satellite\":\"EMIT\",\"tile_date\":\"2023-08-11\",\"ch4_fluxrate\":5,\"ch4_fluxrate_std\":NaN,\"tags\":[{}]";
        String outline = "\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[1,2],[3,4],[5,6],[1,2]]]}";
        PlumeFile file = read("\ufeff{\"crs\":{\"features\":[1]},\"features\":[\n{" + outline
                + ",\"properties\":{\"id_plume\":\"a\",\"lat\":10,\"lon\":20," + rest
                + "}},\n{\"properties\":{\"id_plume\":\"b\"," + rest + "}," + outline + "},null]}");

        assertThat(file.plumes()).extracting(Plume::lat).containsExactly(10.0);
        assertThat(file.findings().skipped())
                .contains(new SkippedRows("the position is missing or is not in degrees", 1, List.of(3L)));
    }

    @Property(tries = 40, seed = "6")
    void geoJsonReadsAsTheTableDoes(
            @ForAll @DoubleRange(min = -90, max = 90) double lat,
            @ForAll @DoubleRange(min = -180, max = 180) double lon,
            @ForAll @DoubleRange(min = 1, max = 1e6) double rate,
            @ForAll @IntRange(min = -11, max = 12) int offsetHours)
            throws IOException {
        String time = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(SEEN.atOffset(ZoneOffset.ofHours(offsetHours)));
        PlumeFile features = read("""
                {"type": "FeatureCollection", "features": [{"geometry": {"type": "Point", "coordinates": [%s, %s, 0]},
                "properties": {"id_plume": "a", "satellite": "EnMAP - DLR", "tile_date": "%s", "sector": null, "ch4_fluxrate": %s}}]}""".formatted(lon, lat, time, rate));

        assertThat(features.plumes())
                .isEqualTo(read(MARS + "a,EnMAP - DLR,2023-08-11T12:25:06,%s,%s,,%s,,,\n".formatted(lat, lon, rate))
                        .plumes());
    }

    @Test
    void findsThePlumesInAZipWithTheirSources(@TempDir Path folder) throws IOException {
        Path zip = folder.resolve("export");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("sources.csv"));
            out.write("source_name,lat,lon\nX_1,10,20\n".getBytes(UTF_8));
            out.putNextEntry(new ZipEntry("plumes.csv"));
            out.write((MARS + ONE).getBytes(UTF_8));
        }

        assertThat(PlumeFile.read(zip, ReadOptions.NONE).orElseThrow().plumes()).hasSize(1);
    }

    @Test
    void refusesWhatItWouldHaveToGuess() throws IOException {
        assertRefused(MAPPER.replace("gas,", "") + "a,1,2,2023-08-11T12:25:18+00,,,emi,5,1\n", "lacks gas");
        assertRefused(
                "{\"features\":[{\"properties\":{\"source_name\":\"x\",\"emission_auto\":5}}]}",
                "no FeatureCollection of plumes");
        assertRefused("{\"features\":[\n{\"properties\":{\"id_plume\":", "Line 2", "cut short");
        assertRefused(MARS, "no rows");
        assertThat(read("source,start,rate_kg_h\na,2022-06-14T07:00Z,5\n", Map.of()))
                .isEmpty();
    }

    private static void assertRefused(String text, String... words) {
        assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> read(text))
                .withMessageContainingAll(words);
    }

    private static PlumeFile read(String text) throws IOException {
        return read(text, Map.of()).orElseThrow();
    }

    private static Optional<PlumeFile> read(String text, Map<String, String> options) throws IOException {
        Path file = Files.createTempFile("plumes", "");
        try {
            return PlumeFile.read(Files.writeString(file, text), ReadOptions.parse(options));
        } finally {
            Files.delete(file);
        }
    }
}
