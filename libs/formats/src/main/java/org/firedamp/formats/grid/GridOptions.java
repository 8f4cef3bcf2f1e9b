package org.firedamp.formats.grid;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.List;
import java.util.Map;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.formats.options.InvalidOptionException;
import org.firedamp.formats.options.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * What the sender says of a grid. Year, month and sector state what a file does not, and choose among what it does.
 *
 * @param period {@code year} or {@code month}: what one step of time stands for
 * @param unit of the values, in place of the file's
 */
public record GridOptions(
        @Nullable BoundingBox bbox,
        @Nullable Integer year,
        @Nullable Integer month,
        @Nullable String period,
        @Nullable String sector,
        @Nullable String unit) {

    public static final List<String> NAMES = List.of("bbox", "year", "month", "period", "sector", "unit");

    /** Takes those of the parameters that are among {@link #NAMES}. */
    public static GridOptions parse(Map<String, String> parameters) {
        String bbox = parameters.get("bbox");
        String year = checked(parameters, "year", "(19|20|21)\\d\\d", "a year such as 2022");
        String month = checked(parameters, "month", "0?[1-9]|1[0-2]", "a number from 1 to 12");
        String period = checked(parameters, "period", "year|month", "year or month");
        String sector = checked(parameters, "sector", "[A-Za-z][\\w -]{0,59}", "a code such as PRO_COAL or TOTALS");
        String unit = parameters.get("unit");
        if (unit != null && EmissionUnit.parse(unit).isEmpty()) {
            throw invalid("unit", unit, EmissionUnit.EXAMPLES);
        }
        if (month != null && "year".equals(period)) {
            throw new InvalidOptionException("month", "month does not go with period=year. Leave one out.");
        }
        return new GridOptions(
                bbox == null ? null : ReadOptions.parse(Map.of("bbox", bbox)).bbox(),
                year == null ? null : Integer.valueOf(year),
                month == null ? null : Integer.valueOf(month),
                period,
                sector == null ? null : Sectors.code(sector),
                unit == null ? null : unit.strip());
    }

    boolean wants(Layer layer) {
        return (year == null || year == layer.period().year())
                && (month == null || month == layer.period().month())
                && (sector == null || sector.equals(layer.sector()));
    }

    private static @Nullable String checked(Map<String, String> parameters, String name, String form, String allowed) {
        String value = parameters.get(name);
        if (value != null && !value.strip().matches(form)) {
            throw invalid(name, value, allowed);
        }
        return value == null ? null : value.strip();
    }

    private static InvalidOptionException invalid(String name, String value, String allowed) {
        return new InvalidOptionException(name, name + " cannot be " + quote(value) + ". Give " + allowed + ".");
    }
}
