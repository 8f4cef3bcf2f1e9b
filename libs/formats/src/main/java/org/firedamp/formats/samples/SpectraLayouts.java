package org.firedamp.formats.samples;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.FieldFinder;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;

/**
 * Tells the three tables of the kind {@code spectra} apart by their columns: weighting functions, spectra with a row for
 * each pixel, and spectra with a column for each. All are stored with a row for each wavelength.
 */
final class SpectraLayouts {
    private static final Pattern PIXEL =
            Pattern.compile("radiance[ _-]?(\\d{3,4}(?:[.,]\\d+)?)[ _]?(?:nm)?", Pattern.CASE_INSENSITIVE);
    private static final List<Field> MODELLED = List.of(Field.REFERENCE_RADIANCE, Field.WF_CH4, Field.WF_CO2);

    private record Pixel(int column, double wavelengthNm) {}

    private SpectraLayouts() {}

    static Dialect of(Table table, ReadOptions options) {
        Dialect dialect = new Dialect(table);
        Kind.SPECTRA.fields().stream()
                .filter(field -> field.unit() == Unit.RELATIVE)
                .forEach(field -> dialect.unit(field, Unit.RELATIVE));
        FieldFinder finder = new FieldFinder(table.header(), options);
        if (MODELLED.stream().anyMatch(finder::has)) {
            MODELLED.forEach(finder::require);
            // The table holds for a whole flight, so its rows are all stored at the epoch.
            return dialect.times(() -> 0);
        }
        List<Pixel> pixels = pixels(table);
        if (pixels.isEmpty() && !finder.has(Field.RADIANCE)) {
            throw finder.missing(Field.RADIANCE)
                    .adding(
                            " Spectra need radiance and wavelength_nm, or columns named like radiance_1650.25. A table of"
                                    + " weighting functions needs reference_radiance, wf_ch4 and wf_co2.");
        }
        finder.require(Field.LAT);
        finder.require(Field.LON);
        return pixels.isEmpty() ? dialect : wide(table, dialect, pixels);
    }

    private static List<Pixel> pixels(Table table) {
        List<Pixel> pixels = new ArrayList<>();
        Set<Double> seen = new HashSet<>();
        for (int column = 0; column < table.header().names().size(); column++) {
            String name = table.header().names().get(column);
            Matcher pixel = PIXEL.matcher(name.strip());
            if (pixel.matches()) {
                double wavelengthNm = Double.parseDouble(pixel.group(1).replace(',', '.'));
                if (!seen.add(wavelengthNm)) {
                    throw new UnusableContentException("Two columns are for the wavelength of " + quote(name)
                                    + ". Write the wavelengths with more decimals, or remove one.")
                            .atLine(table.header().line())
                            .inColumn(name);
                }
                pixels.add(new Pixel(column, wavelengthNm));
            }
        }
        return pixels;
    }

    private static Dialect wide(Table table, Dialect dialect, List<Pixel> pixels) {
        pixels.forEach(pixel -> dialect.consult(pixel.column()));
        dialect.samplesPerRow = pixels.size();
        String headers = table.header().label(pixels.get(0).column()) + " to "
                + table.header().label(pixels.get(pixels.size() - 1).column());
        return dialect.derive(
                        Field.WAVELENGTH_NM,
                        Unit.NANOMETRE,
                        headers,
                        () -> pixels.get(dialect.sampleInRow).wavelengthNm())
                .derive(Field.RADIANCE, Unit.RELATIVE, headers, () -> {
                    int column = pixels.get(dialect.sampleInRow).column();
                    double radiance = table.number(column);
                    if (Double.isNaN(radiance) && !table.isBlank(column)) {
                        table.findings().note("a radiance is not a number, and is read as missing", table.line());
                    }
                    return radiance;
                });
    }
}
