package org.firedamp.formats.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.firedamp.formats.cf.MadeUpFile;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridReaderTest implements GridSink {
    @TempDir
    Path folder;

    /** Tonnes, to a thousandth, by layer and south-western corner. */
    final Map<String, Double> tonnes = new TreeMap<>();

    @Override
    public void cells(Lattice lattice, Layer layer, Window window, float[] kgPerHour) {
        Tile tile = Tile.unpack(Tile.pack(kgPerHour), window);
        for (int cell = 0; cell < window.cells(); cell++) {
            if (tile.kgPerHour(cell) > 0) {
                point(layer, lattice.lat(window.row(cell)), lattice.lon(window.column(cell)), tile.kgPerHour(cell));
            }
        }
    }

    @Override
    public void point(Layer layer, double lat, double lon, double kgPerHour) {
        String key = layer.sector() + " " + layer.period() + " " + lat + " " + lon;
        assertThat(tonnes.put(key, Math.rint(kgPerHour * layer.period().hours()) / 1000))
                .isNull();
    }

    GridReader.Contents read(byte[] file, String... options) throws IOException {
        Map<String, String> given = new HashMap<>();
        for (String option : options) {
            given.put(option.split("=", 2)[0], option.split("=", 2)[1]);
        }
        tonnes.clear();
        return GridReader.read(
                Files.write(folder.resolve("grid"), file), GridOptions.parse(given), Limits.DEFAULT, this);
    }

    void assertRefused(MadeUpFile file, String words, String... options) {
        assertThatThrownBy(() -> read(file.bytes(), options))
                .isInstanceOf(UnusableContentException.class)
                .hasMessageContaining(words);
    }

    static MadeUpFile cells(String... attributes) {
        return new MadeUpFile(attributes).axis("lat", "degrees_north", 0.5, 1.5).axis("lon", "degrees_east", 0.5, 1.5);
    }

    static MadeUpFile edgar(String... attributes) {
        MadeUpFile file = cells().with("emissions", "lat lon", "Tonnes", 7, 0, 0, 0);
        for (String attribute : attributes) {
            file.describing("emissions", attribute);
        }
        return file;
    }

    static MadeUpFile timed(String units, double... times) {
        return cells().axis("time", units, times).with("sum", "time lat lon", "t", 1, 0, 0, 0);
    }

    @Test
    void edgar8StatesItsYearAndSector() throws IOException {
        MadeUpFile file = edgar("substance=CH4", "year=2022", "long_name=Fuel exploitation COAL");
        assertThat(read(file.bytes()).findings().warnings()).isEmpty();
        assertThat(tonnes).isEqualTo(Map.of("pro_coal 2022 0.0 0.0", 7.0));
        assertRefused(file, "the years [2022] and the sectors [pro_coal]", "sector=TOTALS");
        assertRefused(file, "the years [2022]", "year=2021");
    }

    @Test
    void aZipsNamesGiveYearMonthAndSector() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name :
                    new String[] {"v6.0_CH4_2018_7_PRO_COAL.0.1x0.1.nc", "v8.0_FT2022_GHG_CH4_2022_TOTALS_emi.nc"}) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(edgar().bytes());
            }
            zip.putNextEntry(new ZipEntry("_readme.html"));
            zip.write(1);
        }
        read(bytes.toByteArray());
        assertThat(tonnes).isEqualTo(Map.of("pro_coal 2018-07 0.0 0.0", 7.0, "sum 2022 0.0 0.0", 7.0));
    }

    @Test
    void theOrderOfAxesAndTheirDirectionsDoNotMatter() throws IOException {
        MadeUpFile file = new MadeUpFile("species=ch4")
                .axis("latitude", "degrees_north", 15, 5)
                .axis("longitude", "degrees_east", 45, 135, 225, 315)
                .axis("time", "days since 2019-01-01", 0, 365)
                .with(
                        "flux",
                        "longitude latitude time",
                        "t",
                        IntStream.range(1, 17).asDoubleStream().toArray());
        read(file.bytes(), "bbox=-10,11,10,12", "year=2020", "sector=ENF");
        assertThat(tonnes).isEqualTo(Map.of("enf 2020 10.0 -90.0", 14.0, "enf 2020 10.0 0.0", 2.0));
    }

    @Test
    void aCutRoundGreenwichOfLongitudesTo360IsInOnePiece() throws IOException {
        MadeUpFile file = new MadeUpFile()
                .axis("lat", "", 0.5, 1.5)
                .axis("lon", "", 0.5, 1.5, 358.5, 359.5)
                .with("sum", "lat lon", "t", 1, 0, 0, 4, 0, 0, 0, 0);
        assertThat(read(file.bytes(), "year=2020").lattice().lon(0)).isEqualTo(-2);
        assertThat(tonnes).isEqualTo(Map.of("sum 2020 0.0 -1.0", 4.0, "sum 2020 0.0 0.0", 1.0));
    }

    @Test
    void anEvenFluxGivesTheEarthsAreaEvenWhereTheOuterCellsOverlap() throws IOException {
        MadeUpFile file = new MadeUpFile()
                .axis("lat", "degrees_north", -89, -20, 10, 89)
                .axis("lon", "degrees_east", 0, 120, 240, 360)
                .with("emi_ch4", "lat lon", "kg/km2/yr", 1)
                .describing("emi_ch4", "total_emi_ch4= 9e+008 kg/year");
        assertThat(read(file.bytes(), "year=2015").findings().warnings().toString())
                .contains("uneven", "which sector", "a total of 900 kt, and its cells add up to 510 kt");
        assertThat(tonnes.values().stream().mapToDouble(t -> t).sum()).isCloseTo(510_065, withinPercentage(0.01));
        assertRefused(file, "meridians twice", "year=2015", "unit=t");
    }

    @ParameterizedTest
    @CsvSource({
        "months since 2018-11-01, 0.5, 1.5, 2018-11, 2018-12",
        "days since 1850-01-01 00:00:00, 61695, 61726, , ",
        "hours since 2000-01-01, 0, 744, 2000-01, 2000-02",
        "years since 2000, 17, 18, 2017, 2018",
        "year, 2017, 2018, 2017, 2018"
    })
    void stepsAreMonthsOrYears(String units, double one, double next, String first, String second) throws IOException {
        MadeUpFile file = timed(units, one, next);
        if (first == null) {
            assertRefused(file, "period=month");
        } else {
            assertThat(read(file.bytes()).layers())
                    .extracting(layer -> layer.period().toString())
                    .containsExactly(first, second);
        }
    }

    @Test
    void boundsTellTheMonthOfAStepThatIsStampedWithItsEnd() throws IOException {
        read(timed("days since 2018-01-01", 31)
                .dimension("ends", 2)
                .with("time_bnds", "time ends", "", 0, 31)
                .describing("time", "bounds=time_bnds")
                .bytes());
        assertThat(tonnes).containsOnlyKeys("sum 2018-01 0.0 0.0");
    }

    @Test
    void aMonthOfFillValuesIsNotHeld() throws IOException {
        MadeUpFile file = timed("months since 2018-01-01", 0, 1)
                .with("sum", "time lat lon", "t", 1, 1, 1, -9, -9, -9, -9, -9)
                .describing("sum", "_FillValue=-9");
        assertThat(read(file.bytes()).layers()).containsExactly(new Layer("sum", new Period(2018, 1)));
    }

    @Test
    void whatWouldNeedAGuessIsRefusedWithItsRemedy() {
        assertRefused(edgar("substance=CO2", "year=2022"), "\"co2\" and no methane");
        assertRefused(edgar("substance=GWP_100_AR5_GHG", "year=2022"), "no methane");
        assertRefused(edgar("long_name=CH4 in CO2eq", "year=2022"), "no methane");
        assertRefused(cells().with("emi_n2o", "lat lon", "t", 1), "no methane");
        assertRefused(cells("title=Non-methane VOCs").with("sum", "lat lon", "t", 1), "no methane");
        assertRefused(edgar(), "Give year");
        assertRefused(cells("title=Monthly CH4").with("sum", "lat lon", "t", 1), "Give month", "year=2018");
        assertRefused(cells().with("sum", "lat lon", "", 1), "has no unit");
        assertRefused(cells().with("sum", "lat lon", "t", -9999), "_FillValue", "year=2018");
        assertRefused(timed("days since 2018-01-01", 0), "period=year");
        assertRefused(timed("days since 2018-01-01", 0, 1), "not one for each month");
        assertRefused(edgar("year=2022"), "holds no cell", "bbox=5,0,6,1");
        assertRefused(
                cells().dimension("sector", 2).with("ch4", "sector lat lon", "t", 1), "one variable for each sector");
        assertRefused(
                new MadeUpFile()
                        .axis("lat", "", 0, 1)
                        .axis("lon", "", 0.5, 1.5, 58.5, 59.5)
                        .with("ch4", "lat lon", "t", 1),
                "has a gap");
    }

    static MadeUpFile list(double... categories) {
        return cells().dimension("source", 3)
                .dimension("emis_cat", 2)
                .dimension("source_type", 2)
                .texts("emis_cat_code", "emis_cat", "D", "F1")
                .texts("source_type_code", "source_type", "a", "p")
                .with("ch4", "source", "kg/year", 1000, 2000, 4000)
                .with("emission_category_index", "source", "1", categories)
                .with("source_type_index", "source", "1", 1, 1, 2)
                .with("latitude_source", "source", "", 1.5, 1.5, 0.25)
                .with("longitude_source", "source", "", 0.5, 0.5, 1.75)
                .with("latitude_index", "source", "1", 2, 2, 1)
                .with("longitude_index", "source", "1", 1, 1, 2);
    }

    @Test
    void aListOfSourcesCountsFromOne() throws IOException {
        assertThat(read(list(1, 2, 1).bytes(), "year=2018").findings().warnings())
                .isEmpty();
        assertThat(tonnes)
                .isEqualTo(Map.of(
                        "d 2018 1.0 0.0", 1.0,
                        "f1 2018 1.0 0.0", 2.0,
                        "sum 2018 1.0 0.0", 3.0,
                        "d 2018 0.25 1.75", 4.0,
                        "sum 2018 0.25 1.75", 4.0));
        assertThat(read(list(0, 1, 0).bytes(), "year=2018").layers())
                .extracting(Layer::sector)
                .containsExactly("sum");
        assertRefused(list(1, 3, 1), "Source 2", "year=2018");
        assertRefused(list(1).without("ch4").with("nox", "source", "kg/year", 1), "\"nox\" and no methane");
    }

    @ParameterizedTest
    @CsvSource({
        "kg m-2 s-1, 3600, true",
        "kg m**-2 s**-1, 3600, true",
        "kg/(m^2 s), 3600, true",
        "kg CH4 m⁻² s⁻¹, 3600, true",
        "mol/m2/s, 57.7548, true",
        "molec/cm2/s, 9.59041e-19, true",
        "Mg km-2 a-1, 1.138434e-7, true",
        "mg m-2 d-1, 4.166667e-8, true",
        "Tonnes, 1.436782, false",
        "Tg, 1436782, false",
        "kg/year, 1.138434e-4, false",
        "t per cell per month, 1.436782, false"
    })
    void unitsGiveTheRateOfFebruary2020(String text, double kgPerHour, boolean isFlux) {
        EmissionUnit unit = EmissionUnit.parse(text).orElseThrow();
        assertThat(unit.kgPerHour(new Period(2020, 2))).isCloseTo(kgPerHour, withinPercentage(1e-3));
        assertThat(unit.isFlux()).isEqualTo(isFlux);
    }

    @ParameterizedTest
    @CsvSource({"kg C m-2 s-1", "t CO2eq", "ppb", "kg m-3", "kg m-1", "1e-9 kg", "MG", "kg s-2", "/"})
    void otherUnitsAreNotKnown(String text) {
        assertThat(EmissionUnit.parse(text)).isEmpty();
    }

    @Test
    void sectorsKnowWhatTheyHold() {
        assertThat(Sectors.outermost(
                        List.of("fef", "fef_coal", "swd", "ind", "ind_processes", "fuel_exploitation", "pro_coal")))
                .containsExactly("fef", "swd", "ind", "ind_processes", "fuel_exploitation");
        assertThat(Sectors.areWhole(List.of("fef", "swd", "agl"))).isFalse();
        assertThat(Sectors.areWhole(
                        List.of("agl ags awb ene fef_coal fef_gas fef_oil ind res shp swd tnr tro".split(" ", -1))))
                .isTrue();
        assertThat(Sectors.code("D_Fugitives")).isEqualTo("d");
    }
}
