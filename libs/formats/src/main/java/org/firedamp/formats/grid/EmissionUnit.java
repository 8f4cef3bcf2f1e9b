package org.firedamp.formats.grid;

import static java.util.Map.entry;
import static org.firedamp.formats.content.UnusableContentException.quote;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.CfTime;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.science.units.Gas;

/**
 * An amount of methane, for an area or for the cell, in a time or in the step's period.
 *
 * @param kg of one unit, for each square metre if it is a flux
 * @param time {@code year}, {@code month}, a fixed length such as {@code s}, or empty
 */
record EmissionUnit(double kg, boolean isFlux, String time) {
    static final String EXAMPLES = "a unit such as kg m-2 s-1, mol/m2/s, kg/year or tonnes";

    private static final double AVOGADRO_PER_MOL = 6.02214076e23;
    private static final double MILLIS_PER_HOUR = 3_600_000;

    /** Case alone tells these from others, or from a slip of the pen. */
    private static final Map<String, Double> BY_CASE = Map.of("Mg", 1e3, "mg", 1e-6, "Mt", 1e9);

    private static final Map<String, Double> AMOUNTS = Map.ofEntries(
            entry("ng", 1e-12),
            entry("ug", 1e-9),
            entry("g", 1e-3),
            entry("kg", 1.0),
            entry("t", 1e3),
            entry("ton", 1e3),
            entry("tonne", 1e3),
            entry("kt", 1e6),
            entry("kton", 1e6),
            entry("gg", 1e6),
            entry("tg", 1e9),
            entry("gt", 1e12),
            entry("mol", Gas.METHANE_KG_PER_MOL),
            entry("mole", Gas.METHANE_KG_PER_MOL),
            entry("umol", 1e-6 * Gas.METHANE_KG_PER_MOL),
            entry("nmol", 1e-9 * Gas.METHANE_KG_PER_MOL),
            entry("molec", Gas.METHANE_KG_PER_MOL / AVOGADRO_PER_MOL),
            entry("molecule", Gas.METHANE_KG_PER_MOL / AVOGADRO_PER_MOL));

    private static final Map<String, Double> AREAS_M2 = Map.of("cm", 1e-4, "m", 1.0, "km", 1e6);
    private static final Pattern PART = Pattern.compile("([a-z]+)(?:-?([12]))?");

    static EmissionUnit of(Variable variable, GridOptions options, Findings findings) {
        Optional<EmissionUnit> own = parse(variable.units());
        if (options.unit() != null) {
            EmissionUnit given = parse(options.unit()).orElseThrow();
            if (own.filter(unit -> !unit.equals(given)).isPresent()) {
                findings.warn("The file says " + quote(variable.units()) + ", and was read in " + quote(options.unit())
                        + " as asked.");
            }
            return given;
        }
        return own.orElseThrow(() -> new UnusableContentException("The variable " + quote(variable.name())
                        + (variable.units().isBlank()
                                ? " has no unit."
                                : " is in " + quote(variable.units()) + ", which is no known unit of methane emitted.")
                        + " If it holds methane, give as unit " + EXAMPLES + ".")
                .settledBy("unit"));
    }

    /** An area and a time can only divide the amount, so the way in which the division is written does not matter. */
    static Optional<EmissionUnit> parse(String text) {
        String[] words = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('μ', 'u')
                .replace('−', '-')
                .replaceAll("\\^|\\*\\*|[{}]", "")
                .replaceAll("(?i)-?ch4|methane|substance|\\b(of|per)\\b|(grid[ _]?)?cell(-1)?", " ")
                .replaceAll("[\\s/.*·()_]+", " ")
                .strip()
                .split(" ", -1);
        String amount = words[0].toLowerCase(Locale.ROOT).replaceFirst("(?<=...)s$", "");
        Double kg = BY_CASE.containsKey(words[0]) ? BY_CASE.get(words[0]) : AMOUNTS.get(amount);
        Double areaM2 = null;
        String time = "";
        for (int i = 1; i < words.length; i++) {
            Matcher part = PART.matcher(words[i].toLowerCase(Locale.ROOT));
            if (!part.matches()) {
                return Optional.empty();
            } else if ("2".equals(part.group(2)) && areaM2 == null && AREAS_M2.containsKey(part.group(1))) {
                areaM2 = AREAS_M2.get(part.group(1));
            } else if (!"2".equals(part.group(2))
                    && time.isEmpty()
                    && !timeOf(part.group(1)).isEmpty()) {
                time = timeOf(part.group(1));
            } else {
                return Optional.empty();
            }
        }
        return kg == null
                ? Optional.empty()
                : Optional.of(new EmissionUnit(areaM2 == null ? kg : kg / areaM2, areaM2 != null, time));
    }

    /** What one unit is as a mean rate over the period. */
    double kgPerHour(Period period) {
        int yearHours = Period.ofYear(period.year()).hours();
        double hours = switch (time) {
            case "" -> period.hours();
            case "year" -> yearHours;
            case "month" -> period.isYear() ? yearHours / 12.0 : period.hours();
            default -> CfTime.stepMillis(time) / MILLIS_PER_HOUR;
        };
        return kg / hours;
    }

    private static String timeOf(String word) {
        return switch (word) {
            case "a", "y", "yr", "year", "annum" -> "year";
            case "mon", "month" -> "month";
            case "s", "sec", "second" -> "s";
            case "h", "hr", "hour" -> "h";
            case "d", "day" -> "d";
            default -> "";
        };
    }
}
