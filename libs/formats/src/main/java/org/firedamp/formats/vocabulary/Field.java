package org.firedamp.formats.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.firedamp.formats.observations.Column;
import org.jspecify.annotations.Nullable;

/**
 * What a column of a file can hold: a canonical column, or something that one is worked out from.
 *
 * <p>Each has its canonical unit, the range that is physically possible, and its usual names as {@link Names#key}s.
 * Names are in groups, the most preferred first.
 */
public enum Field {
    TIME(
            "time datetime timestamp dateandtime dataigodzina dataiczas datagodzina dataczas czas godzina godz czaspomiaru epoch epochtime unixtime utc"),
    /** The date, where {@link #TIME} holds only the time of day. */
    DATE("date data day dzien datapomiaru"),
    START(
            "start starttime timestart startdate from begin od poczatek dataod czasod godzinaod godzod odgodziny odgodz",
            "time datetime timestamp date czas data"),
    END("end endtime timeend enddate to until stop do koniec datado czasdo godzinado godzdo dogodziny dogodz"),
    SOURCE("source sourceid zrodlo", "sources"),
    STATION("station stationid site stacja stanowisko shaft szyb"),
    LAT(Unit.DEGREE, -90, 90, "lat latitude gpslat gpslatitude szerokoscgeograficzna szerokoscgeogr szerokosc"),
    LON(
            Unit.DEGREE,
            -180,
            360,
            "lon long lng longitude gpslon gpslong gpslongitude dlugoscgeograficzna dlugoscgeogr dlugosc"),
    HEIGHT_M(
            Unit.METRE,
            -100,
            50_000,
            "heightagl heightaboveground heightabovegroundlevel altitudeagl altagl agl radaraltitude wysokoscnadziemia wysokoscnadterenem wysokoscnpt",
            "height wysokosc",
            "heightabovetakeoff relativealtitude"),
    ALTITUDE_M(
            Unit.METRE,
            -500,
            50_000,
            "altitudeasl altitudemsl altitudeamsl altasl altmsl heightasl heightmsl heightamsl altitudeabovesealevel heightabovesealevel heightabovemsl wysokoscnpm",
            "altitude alt gpsalt gpsaltitude"),
    /** A laser with a drifting zero reads a little below nothing, and only the excess over background is used. */
    CH4_PPM(
            Unit.PPM,
            -2,
            1e6,
            "ch4dry ch4d drych4 ch4drymolefraction",
            "ch4 methane metan ch4concentration ch4conc ch4molefraction methaneconcentration stezeniech4 stezeniemetanu",
            "ch4wet"),
    CO2_PPM(Unit.PPM, 0, 1e6, "co2dry co2d dryco2", "co2 carbondioxide co2concentration stezenieco2", "co2wet"),
    H2O_PPM(Unit.PPM, -1000, 2e5, "h2o watervapour watervapor parawodna"),
    WIND_SPEED_M_S(Unit.METRE_PER_SECOND, 0, 120, "windspeed ws wspd windspd horizontalwindspeed predkoscwiatru"),
    WIND_FROM_DEG(Unit.DEGREE, -180, 360, "windfrom windfromdirection winddirection winddir wd wdir kierunekwiatru"),
    WIND_EAST_M_S(Unit.METRE_PER_SECOND, -120, 120, "windeast eastwardwind", "u uu ux windu uwind"),
    WIND_NORTH_M_S(Unit.METRE_PER_SECOND, -120, 120, "windnorth northwardwind", "v vv uy windv vwind"),
    /** A lidar's carrier-to-noise ratio. */
    CNR_DB(Unit.DECIBEL, -100, 100, "cnr"),
    CH4_PERCENT(
            Unit.PERCENT,
            0,
            100,
            "ch4 methane metan ch4concentration ch4conc methaneconcentration stezeniech4 stezeniemetanu zawartoscch4 zawartoscmetanu",
            "stezenie concentration"),
    AIRFLOW_M3_MIN(
            Unit.CUBIC_METRE_PER_MINUTE,
            0,
            100_000,
            "airflow airflowrate ventilationflow ventilationrate wydatekpowietrza przeplywpowietrza strumienpowietrza iloscpowietrza",
            "flow flowrate volumeflow wydatek przeplyw"),
    TEMPERATURE_K(
            Unit.KELVIN,
            170,
            345,
            "airtemperature airtemp airt staticairtemperature staticairtemp tair ambienttemperature temperaturapowietrza",
            "temperature temp temperatura",
            "t tt"),
    PRESSURE_HPA(
            Unit.HECTOPASCAL,
            10,
            1250,
            "airpressure pair staticpressure ambientpressure barometricpressure cisnienieatmosferyczne cisnieniepowietrza cisnieniebarometryczne",
            "pressure press pres cisnienie surfacepressure groundpressure psurf",
            "p pp"),
    BOUNDARY_LAYER_M(Unit.METRE, 0, 8000, "boundarylayer boundarylayerheight blh pblh pbl mixinglayerheight"),
    COLUMN_ANOMALY_MOLEC_CM2(
            Unit.MOLECULES_PER_CM2,
            -1e20,
            1e21,
            "columnanomaly ch4columnanomaly columnenhancement ch4columnenhancement anomaliakolumny",
            "anomaly enhancement"),
    XCH4_PPB(
            Unit.PPB,
            1000,
            10_000,
            "xch4biascorrected xch4corrected methanemixingratiobiascorrected",
            "xch4 methanemixingratio"),
    D13C_PERMIL(
            Unit.PERMIL, -150, 50, "d13cch4 delta13cch4 ch4d13c d13ch4 delta13ch4 ch4c13", "d13c delta13c d13cvpdb"),
    D2H_PERMIL(
            Unit.PERMIL,
            -600,
            200,
            "d2hch4 delta2hch4 ch4d2h ddch4 deltadch4 ch4dd",
            "d2h delta2h dd deltad d2hvsmow ddvsmow"),
    WAVELENGTH_NM(Unit.NANOMETRE, 200, 5000, "wavelength lambda"),
    /** A dark pixel can read below nothing. */
    RADIANCE(Unit.RELATIVE, -1e20, 1e25, "radiance", "intensity signal"),
    SOLAR_ZENITH_DEG(Unit.DEGREE, 0, 90, "solarzenith solarzenithangle sza"),
    GROUND_ELEVATION_M(Unit.METRE, -500, 9000, "groundelevation surfaceelevation terrainelevation"),
    REFERENCE_RADIANCE(Unit.RELATIVE, 0, 1e25, "referenceradiance"),
    WF_CH4(Unit.RELATIVE, -50, 50, "wfch4"),
    WF_CO2(Unit.RELATIVE, -50, 50, "wfco2"),
    WF_H2O(Unit.RELATIVE, -50, 50, "wfh2o"),
    WF_TEMPERATURE(Unit.RELATIVE, -50, 50, "wftemperature"),
    /** An estimate near zero can come out below it. */
    RATE_KG_H(
            Unit.KILOGRAM_PER_HOUR,
            -1e5,
            1e7,
            "rate emissionrate ch4rate emission emissions ch4emission flux ch4flux emisja emisjach4 emisjametanu"),
    SIGMA_KG_H(Unit.KILOGRAM_PER_HOUR, 0, 1e7, "sigma uncertainty standarduncertainty error std sd niepewnosc blad"),
    LOWER95_KG_H(Unit.KILOGRAM_PER_HOUR, -1e7, 1e7, "lower95"),
    UPPER95_KG_H(Unit.KILOGRAM_PER_HOUR, -1e5, 1e8, "upper95"),
    /** Of an estimate, like the four after it. */
    FACILITY("facility facilityid"),
    REGION("region regionid"),
    METHOD("method metoda"),
    FLIGHT("flight flightid overpass"),
    CITATION("citation"),
    SENSITIVITY_PPB_PER_KG_H(Unit.PPB_PER_KG_H, 0, 1000, "sensitivity xch4sensitivity jacobian"),
    /** Worked out from a transport model's output, like the two after it. */
    GRID_ROW(),
    GRID_COLUMN(),
    RELEASE_AGE_S(),
    /** Of a point in an inventory, like the three after it. */
    NAME("shaft shaftname szyb nazwaszybu", "name nazwa sourcename pointname", "source zrodlo id"),
    MINE("mine minename coalmine kopalnia nazwakopalni", "facility facilityname zaklad"),
    YEAR("year reportingyear rok"),
    CH4_KT_PER_YEAR(
            Unit.KILOTONNE_PER_YEAR,
            0,
            5000,
            "ch4 methane metan ch4emission ch4emissions methaneemission methaneemissions ch4rate emisjach4 emisjametanu",
            "emission emissions emissionrate rate emisja");

    private final String id = name().toLowerCase(Locale.ROOT);
    private final @Nullable Unit unit;
    private final double min;
    private final double max;

    @SuppressWarnings("ImmutableEnumChecker") // Both levels are immutable lists.
    private final List<List<String>> names;

    Field(String... names) {
        this(null, Double.NaN, Double.NaN, names);
    }

    Field(@Nullable Unit unit, double min, double max, String... names) {
        this.unit = unit;
        this.min = min;
        this.max = max;
        this.names =
                Arrays.stream(names).map(group -> List.of(group.split(" ", -1))).toList();
    }

    public static Optional<Field> withId(String id) {
        return Arrays.stream(values()).filter(field -> field.id.equals(id)).findFirst();
    }

    /** Its name in the options {@code column.} and {@code unit.}. */
    public String id() {
        return id;
    }

    /** The canonical column that it is stored in, if it is stored. */
    public Optional<Column> column() {
        return Column.withHeader(id);
    }

    /** Whether it is a number with a unit, not a time or a text. */
    public boolean isMeasured() {
        return unit != null;
    }

    public boolean isTime() {
        return this == TIME || this == DATE || this == START || this == END;
    }

    public Unit unit() {
        if (unit == null) {
            throw new IllegalStateException(id + " has no unit.");
        }
        return unit;
    }

    /** The least possible value, in the canonical unit. */
    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** Its usual names, in groups of falling preference. */
    public List<List<String>> names() {
        return names;
    }
}
