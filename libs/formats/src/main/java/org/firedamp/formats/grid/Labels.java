package org.firedamp.formats.grid;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.Variable;

/**
 * What the attributes and names say of one variable. Its own words go before the file's.
 *
 * @param fileName inside a zip, or else empty
 */
record Labels(Group file, String fileName, Variable variable) {
    private static final Pattern GAS = Pattern.compile("(?<![a-z0-9])(non[ _-]?methane|ch4|methane|co2(eq?|bio)?|co|n2o"
            + "|nox|no2|nh3|so2|nmvocs?|bc|oc|pm10|pm2|sf6|gwp|ethane|propane|ammonia"
            + "|carbon[ _](di|mon)oxide|nitrous[ _]oxide|(black|organic)[ _]carbon)(?![a-z0-9])");

    /** As in {@code v6.0_CH4_2018_7_PRO_COAL.0.1x0.1.nc} or {@code v8.0_FT2022_GHG_CH4_2022_TOTALS_flx.nc}. */
    private static final Pattern EDGAR_NAME =
            Pattern.compile("_CH4_(\\d{4})(?:_(0?[1-9]|1[0-2]))?(?:_([A-Za-z_]{2,40}?))?(?:_emi|_flx)?\\.");

    private static final Pattern FILLER =
            Pattern.compile("(?i)(?<![a-z0-9])(emi|emiss?|emissions?|flux|fluxes|flx|of|ch4|methane)(?![a-z0-9])");

    static boolean isMethane(String gas) {
        return gas.equals("ch4") || gas.equals("methane");
    }

    /** The gas that is named, in lower case. */
    Optional<String> gas() {
        Stream<String> declared = Stream.of(variable.attributes(), file.attributes())
                .flatMap(attributes ->
                        Stream.of("substance", "species", "molecule").map(attributes::text))
                .filter(text -> !text.isBlank());
        Stream<String> described = Stream.of(
                variable.attributes().text("standard_name"),
                variable.attributes().text("long_name"),
                file.attributes().text("title"),
                fileName.substring(fileName.lastIndexOf('/') + 1));
        return gasIn(variable.name())
                .or(() -> declared.findFirst().map(text -> gasIn(text).orElse(text.strip())))
                .or(() -> described.flatMap(text -> gasIn(text).stream()).findFirst());
    }

    /** The sector that is named, as its code. */
    Optional<String> sector() {
        Stream<String> named = Stream.of(
                        variable.name(), attribute("sector"), inName(3).orElse(""))
                .map(Labels::sectorIn)
                .filter(code -> !code.isEmpty());
        Stream<String> described = Stream.of(
                        variable.attributes().text("long_name"),
                        variable.attributes().text("description"),
                        // OpenGHG writes such as "total-ukghg-edgar7".
                        attribute("source").replaceFirst("(?is)^(total|all)-.*", "$1"))
                .map(Labels::sectorIn)
                .filter(Sectors::isKnown);
        return Stream.concat(named, described).findFirst();
    }

    /** The year and month that a file with no axis of time states. */
    Optional<Period> period() {
        String stated = Stream.of(
                        attribute("year"), attribute("start_date"), inName(1).orElse(""))
                .filter(text -> text.matches("(?s)\\d{4}(\\.0|-\\d\\d-.*)?"))
                .findFirst()
                .orElse("");
        if (stated.isEmpty()) {
            return Optional.empty();
        }
        String month = Stream.of(attribute("month"), inName(2).orElse(""), monthOfDates())
                .filter(text -> text.matches("(0?[1-9]|1[0-2])(\\.0)?"))
                .findFirst()
                .orElse("0");
        return Optional.of(new Period(Integer.parseInt(stated.substring(0, 4)), (int) Double.parseDouble(month)));
    }

    /** {@code year} or {@code month}, where the file says what a step stands for. */
    Optional<String> step() {
        return Stream.of(
                        attribute("time_period"),
                        attribute("frequency"),
                        attribute("cell_method"),
                        attribute("cell_methods"),
                        file.attributes().text("title"),
                        fileName)
                .map(text -> text.toLowerCase(Locale.ROOT))
                .flatMap(text -> text.matches("(?s).*(monthly|\\b1 month).*|mon")
                        ? Stream.of("month")
                        : text.matches("(?s).*(yearly|annual|\\b1 year).*|yr") ? Stream.of("year") : Stream.empty())
                .findFirst();
    }

    static UnusableContentException otherGas(List<String> gases) {
        return new UnusableContentException("The file holds " + quote(String.join(", ", gases))
                + " and no methane. Send the inventory's CH4 file, in mass of methane and not of CO2 equivalent.");
    }

    private String monthOfDates() {
        String start = attribute("start_date");
        return start.length() > 7 && attribute("end_date").startsWith(start.substring(0, 8))
                ? start.substring(5, 7)
                : "";
    }

    private String attribute(String name) {
        String own = variable.attributes().text(name).strip();
        return own.isEmpty() ? file.attributes().text(name).strip() : own;
    }

    private Optional<String> inName(int group) {
        return EDGAR_NAME.matcher(fileName).results().findFirst().map(match -> match.group(group));
    }

    private static String sectorIn(String text) {
        String code = Sectors.code(FILLER.matcher(text).replaceAll(" "));
        return code.substring(0, Math.min(code.length(), 60));
    }

    /** Methane wherever it is named, unless it is weighed as in "CH4 in CO2eq". */
    private static Optional<String> gasIn(String text) {
        List<String> gases = GAS.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        boolean equivalents = gases.stream().anyMatch(gas -> gas.startsWith("co2e") || gas.equals("gwp"));
        return gases.stream()
                .filter(gas -> isMethane(gas) != equivalents)
                .findFirst()
                .or(() -> gases.stream().findFirst());
    }
}
