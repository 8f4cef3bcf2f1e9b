package org.firedamp.formats.cf;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.samples.Samples;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.formats.vocabulary.Unit;

/** One file being read: finds its variables and their units, where the sender's options have the last word. */
record Reading(Group root, Content content, ReadOptions options, Samples samples) {
    private static final int LISTED_VARIABLES = 20;
    /** The spellings of UDUNITS and of ARM, as keys, that tables do not use. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "1e9", "ppb",
            "1e09", "ppb",
            "partsperbillion", "ppb",
            "1e6", "ppm",
            "1e06", "ppm",
            "partspermillion", "ppm",
            "1", "mol/mol",
            "degreen", "deg",
            "degreee", "deg",
            "degreesk", "K");

    Kind kind() {
        return samples.kind();
    }

    /** The same, looking for names from another group. */
    Reading in(Group group) {
        return new Reading(group, content, options, samples);
    }

    boolean isNamed(Field field) {
        String header = options.header(field);
        return header != null && !header.isEmpty();
    }

    boolean isLeftOut(Field field) {
        return "".equals(options.header(field));
    }

    /** The variable that the sender named, or else the first of these that the file has. */
    Optional<Variable> find(Field field, String... usual) {
        String header = options.header(field);
        if (header == null) {
            return NetcdfFormat.first(root, usual);
        } else if (header.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(root.variable(header)
                .or(() -> everyVariable(root)
                        .filter(variable -> variable.name().equalsIgnoreCase(header))
                        .findFirst())
                .orElseThrow(() -> new UnusableContentException("There is no variable " + quote(header) + ". "
                                + holdings() + " Give one of them as column." + field.id() + ".")
                        .settledBy("column." + field.id())));
    }

    Variable require(Field field, String... usual) {
        return find(field, usual).orElseThrow(() -> missing(field));
    }

    UnusableContentException missing(Field field) {
        return new UnusableContentException("No variable was found for " + field.id() + ". " + holdings()
                        + " Give column." + field.id() + "=<variable>, or send a file that has it.")
                .settledBy("column." + field.id());
    }

    /** With the unit that the file or the sender gives. */
    Quantity quantity(Field field, Variable variable) {
        String units = variable.units();
        String spelling = SPELLINGS.getOrDefault(Names.key(units), units);
        String stated = field.unit().alternative(spelling) == null ? units : spelling;
        Unit unit = new FieldColumn(field, 0, variable.name(), stated).unit(options, samples.findings());
        Quantity quantity = Quantity.of(variable, unit);
        boolean isDegrees = (field == Field.LAT || field == Field.LON) && unit != Unit.RADIAN;
        return isDegrees ? quantity.map(degrees -> tidy(degrees, field == Field.LON)) : quantity;
    }

    /** In the field's own unit, to calculate with. */
    Quantity converted(Field field, Variable variable) {
        Quantity quantity = quantity(field, variable);
        if (quantity.unit() == null && field.unit() != Unit.DEGREE && field.unit() != Unit.DECIBEL) {
            warn("The variable " + quote(variable.name()) + " has no unit and was read in "
                    + field.unit().symbol() + ". Give unit." + field.id() + " if that is wrong.");
        }
        return quantity.in(field.unit());
    }

    void warn(String warning) {
        samples.findings().warn(warning);
    }

    /** A sentence that names the variables, those of most dimensions first. */
    String holdings() {
        List<String> names = everyVariable(root)
                .sorted(Comparator.comparingInt(
                        variable -> -variable.dimensions().size()))
                .map(variable -> quote(variable.name()))
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return "The file has no variables.";
        }
        int listed = Math.min(LISTED_VARIABLES, names.size());
        return "The file has " + String.join(", ", names.subList(0, listed))
                + (listed < names.size() ? " and " + (names.size() - listed) + " more." : ".");
    }

    private static Stream<Variable> everyVariable(Group group) {
        return Stream.concat(group.variables().stream(), group.groups().stream().flatMap(Reading::everyVariable));
    }

    /** In single precision 49.3 is 49.299999, which would fall outside a box that starts at 49.3. */
    private static double tidy(double degrees, boolean isLongitude) {
        double wrapped = isLongitude && degrees > 180 && degrees <= 360 ? degrees - 360 : degrees;
        double rounded = Math.rint(degrees * 1e4) / 1e4;
        return (float) rounded == degrees || Math.abs(rounded - degrees) < 1e-9
                ? Math.rint(wrapped * 1e4) / 1e4
                : wrapped;
    }
}
