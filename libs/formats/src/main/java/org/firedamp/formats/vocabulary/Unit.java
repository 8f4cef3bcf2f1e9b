package org.firedamp.formats.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The units that files use. Each is a multiple of its dimension's base unit, after an offset for temperatures. */
public enum Unit {
    DEGREE(
            Dimension.ANGLE,
            1,
            "deg",
            "degs degree degrees degn dege degreesnorth degreeseast degreenorth degreeeast dd n e stopnie st"),
    RADIAN(Dimension.ANGLE, 180 / Math.PI, "rad", "radian radians"),
    METRE(Dimension.LENGTH, 1, "m", "meter meters metre metres"),
    KILOMETRE(Dimension.LENGTH, 1000, "km", "kilometers kilometres"),
    FOOT(Dimension.LENGTH, 0.3048, "ft", "feet foot"),
    PPB(Dimension.FRACTION, 1, "ppb", "ppbv nmolmol nmolmol1"),
    PPM(Dimension.FRACTION, 1e3, "ppm", "ppmv umolmol umolmol1"),
    MMOL_PER_MOL(Dimension.FRACTION, 1e6, "mmol/mol", "mmolmol1"),
    PERCENT(Dimension.FRACTION, 1e7, "%", "pct proc volpercent percentvol percentv percentvv percentobj percentch4"),
    MOL_PER_MOL(Dimension.FRACTION, 1e9, "mol/mol", "molmol1 fraction"),
    METRE_PER_SECOND(Dimension.SPEED, 1, "m/s", "ms1 mps msec mpers meterssecond meterspersecond metrespersecond"),
    KILOMETRE_PER_HOUR(Dimension.SPEED, 1 / 3.6, "km/h", "kmh1 kph kmhr"),
    KNOT(Dimension.SPEED, 1852 / 3600.0, "kn", "kt kts knot knots"),
    MILE_PER_HOUR(Dimension.SPEED, 0.44704, "mph", ""),
    KELVIN(Dimension.TEMPERATURE, 1, "K", "kelvin degk degreesk"),
    CELSIUS(Dimension.TEMPERATURE, 1, "degC", "c oc stc celsius degreec degreesc degreecelsius degreescelsius"),
    FAHRENHEIT(Dimension.TEMPERATURE, 5 / 9.0, "degF", "f fahrenheit"),
    PASCAL(Dimension.PRESSURE, 1, "Pa", "pascal"),
    HECTOPASCAL(Dimension.PRESSURE, 100, "hPa", "mbar mbars mb millibar millibars"),
    KILOPASCAL(Dimension.PRESSURE, 1000, "kPa", ""),
    BAR(Dimension.PRESSURE, 1e5, "bar", ""),
    ATMOSPHERE(Dimension.PRESSURE, 101_325, "atm", ""),
    TORR(Dimension.PRESSURE, 101_325 / 760.0, "mmHg", "torr"),
    CUBIC_METRE_PER_HOUR(Dimension.FLOW, 1, "m3/h", "m3h1 m3hr m3perh m3godz"),
    CUBIC_METRE_PER_MINUTE(Dimension.FLOW, 60, "m3/min", "m3min1 m3permin"),
    CUBIC_METRE_PER_SECOND(Dimension.FLOW, 3600, "m3/s", "m3s1 m3sec m3pers"),
    CUBIC_FOOT_PER_MINUTE(Dimension.FLOW, 60 * 0.3048 * 0.3048 * 0.3048, "cfm", "ft3min"),
    KILOGRAM_PER_HOUR(Dimension.RATE, 1, "kg/h", "kgh1 kghr kgperh kgperhour kgch4h kggodz"),
    KILOGRAM_PER_MINUTE(Dimension.RATE, 60, "kg/min", "kgmin1"),
    KILOGRAM_PER_SECOND(Dimension.RATE, 3600, "kg/s", "kgs1"),
    GRAM_PER_SECOND(Dimension.RATE, 3.6, "g/s", "gs1"),
    TONNE_PER_HOUR(Dimension.RATE, 1000, "t/h", "th1 thr tperh tperhour tch4h"),
    KILOGRAM_PER_DAY(Dimension.RATE, 1 / 24.0, "kg/d", "kgd1 kgday kgperday"),
    TONNE_PER_DAY(Dimension.RATE, 1000 / 24.0, "t/d", "td1 tday tperday"),
    KILOGRAM_PER_YEAR(Dimension.RATE, 1.0 / 8760, "kg/yr", "kgyr1 kga kga1 kgy kgyear kgperyear kgrok"),
    TONNE_PER_YEAR(Dimension.RATE, 1e3 / 8760, "t/yr", "tyr1 ta ta1 ty tyear tperyear trok tonnesperyear tonnesyear"),
    KILOTONNE_PER_YEAR(
            Dimension.RATE, 1e6 / 8760, "kt/yr", "ktyr1 kta kta1 kty ktyear ktperyear ktrok ggyr ggyr1 gga ggyear"),
    /** Of methane, at 16.043 g/mol. */
    MOLECULES_PER_SECOND(
            Dimension.RATE,
            3600 * 0.016043 / 6.02214076e23,
            "molec/s",
            "molecs1 moleculess moleculess1 molecpers moleculespersecond"),
    MOLECULES_PER_CM2(Dimension.COLUMN, 1, "molec/cm2", "moleculescm2 moleculecm2 molecpercm2 moleculespercm2"),
    MOLECULES_PER_M2(Dimension.COLUMN, 1e-4, "molec/m2", "moleculesm2"),
    MOL_PER_M2(Dimension.COLUMN, 6.02214076e19, "mol/m2", ""),
    /** Of methane, at 16.043 g/mol. */
    KILOGRAM_PER_M2(Dimension.COLUMN, 6.02214076e19 / 0.016043, "kg/m2", ""),
    PPB_PER_KG_H(Dimension.SENSITIVITY, 1, "ppb/(kg/h)", "ppbperkgh ppbperkgperhour ppbhkg ppbhkg1"),
    PPB_PER_T_H(Dimension.SENSITIVITY, 1e-3, "ppb/(t/h)", "ppbperth"),
    PPB_PER_G_S(Dimension.SENSITIVITY, 1 / 3.6, "ppb/(g/s)", "ppbpergs"),
    PPB_PER_KG_S(Dimension.SENSITIVITY, 1 / 3600.0, "ppb/(kg/s)", "ppbperkgs ppbskg ppbskg1"),
    PPB_PER_KT_YR(Dimension.SENSITIVITY, 8760 / 1e6, "ppb/(kt/yr)", "ppbperktyr ppbkta ppbperkta"),
    PPM_PER_KG_H(Dimension.SENSITIVITY, 1e3, "ppm/(kg/h)", "ppmperkgh"),
    PPM_PER_KG_S(Dimension.SENSITIVITY, 1e3 / 3600, "ppm/(kg/s)", "ppmperkgs"),
    PERMIL(
            Dimension.DELTA,
            1,
            "permil",
            "permille permill promil promile permilvpdb permilvsmow permilvsvpdb permilvsvsmow"),
    NANOMETRE(Dimension.WAVELENGTH, 1, "nm", "nanometers nanometres"),
    MICROMETRE(Dimension.WAVELENGTH, 1000, "um", "micron microns micrometers micrometres"),
    /** Of a quantity whose scale does not matter, or that has none. */
    RELATIVE(Dimension.NONE, 1, "relative", "counts"),
    DECIBEL(Dimension.LEVEL, 1, "dB", "");

    private enum Dimension {
        ANGLE,
        LENGTH,
        FRACTION,
        SPEED,
        TEMPERATURE,
        PRESSURE,
        FLOW,
        RATE,
        COLUMN,
        SENSITIVITY,
        DELTA,
        WAVELENGTH,
        NONE,
        LEVEL
    }

    private final Dimension dimension;
    private final double inBaseUnits;
    private final String symbol;

    @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf gives an immutable set.
    private final Set<String> keys;

    Unit(Dimension dimension, double inBaseUnits, String symbol, String otherKeys) {
        this.dimension = dimension;
        this.inBaseUnits = inBaseUnits;
        this.symbol = symbol;
        this.keys =
                Set.copyOf(List.of((Names.key(symbol) + " " + otherKeys).strip().split(" ", -1)));
    }

    /** Whether a text is any known unit. */
    public static boolean isKnown(String spelling) {
        String key = Names.key(spelling);
        return Arrays.stream(values()).anyMatch(unit -> unit.keys.contains(key));
    }

    /** The unit with this spelling that measures the same thing as this one, or null. */
    public @Nullable Unit alternative(String spelling) {
        String key = Names.key(spelling);
        for (Unit unit : values()) {
            if (unit.dimension == dimension && unit.keys.contains(key)) {
                return unit;
            }
        }
        return null;
    }

    /** The symbols of all units that measure the same thing, for a message. */
    public String alternatives() {
        return String.join(", ", symbols());
    }

    /** Of this unit and its alternatives. */
    public List<String> symbols() {
        return Arrays.stream(values())
                .filter(unit -> unit.dimension == dimension)
                .map(Unit::symbol)
                .toList();
    }

    public String symbol() {
        return symbol;
    }

    /** Whether it is per year of 8760 hours, so that a reader that knows the year corrects for a leap year. */
    public boolean isAnnual() {
        return this == KILOGRAM_PER_YEAR || this == TONNE_PER_YEAR || this == KILOTONNE_PER_YEAR;
    }

    public double convert(double value, Unit target) {
        if (target.dimension != dimension) {
            throw new IllegalArgumentException(symbol + " cannot be converted to " + target.symbol + ".");
        }
        if (target == this) {
            return value;
        }
        return (value + offset()) * inBaseUnits / target.inBaseUnits - target.offset();
    }

    private double offset() {
        return this == CELSIUS ? 273.15 : this == FAHRENHEIT ? 459.67 : 0;
    }
}
