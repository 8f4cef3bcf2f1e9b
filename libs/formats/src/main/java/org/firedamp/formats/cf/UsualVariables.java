package org.firedamp.formats.cf;

import static org.firedamp.formats.content.UnusableContentException.quote;
import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.BOUNDARY_LAYER_M;
import static org.firedamp.formats.vocabulary.Field.CH4_PPM;
import static org.firedamp.formats.vocabulary.Field.CNR_DB;
import static org.firedamp.formats.vocabulary.Field.HEIGHT_M;
import static org.firedamp.formats.vocabulary.Field.LAT;
import static org.firedamp.formats.vocabulary.Field.LON;
import static org.firedamp.formats.vocabulary.Field.PRESSURE_HPA;
import static org.firedamp.formats.vocabulary.Field.TEMPERATURE_K;
import static org.firedamp.formats.vocabulary.Field.WIND_EAST_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_FROM_DEG;
import static org.firedamp.formats.vocabulary.Field.WIND_NORTH_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_SPEED_M_S;
import static org.firedamp.formats.vocabulary.Field.XCH4_PPB;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Names;

/** Finds a field's variable in a file of no fixed layout: by the names that tables use, then by CF standard name. */
final class UsualVariables {
    /** As keys. */
    private static final Map<Field, List<String>> MORE_NAMES = Map.of(
            Field.TIME,
            List.of("validtime"),
            WIND_SPEED_M_S,
            List.of("wspeed", "wspdvecmean", "ff"),
            WIND_FROM_DEG,
            List.of("wdirvecmean", "dd"),
            WIND_EAST_M_S,
            List.of("zonalwind"),
            WIND_NORTH_M_S,
            List.of("meridionalwind"),
            HEIGHT_M,
            List.of("heights", "measurementheight"),
            CNR_DB,
            List.of("meancnr", "meansnr"));

    private static final Map<Field, String> STANDARD_NAMES = Map.ofEntries(
            Map.entry(Field.TIME, "time"),
            Map.entry(LAT, "latitude"),
            Map.entry(LON, "longitude"),
            Map.entry(HEIGHT_M, "height"),
            Map.entry(ALTITUDE_M, "altitude"),
            Map.entry(CH4_PPM, "mole_fraction_of_methane_in_air"),
            Map.entry(XCH4_PPB, "dry_atmosphere_mole_fraction_of_methane"),
            Map.entry(WIND_SPEED_M_S, "wind_speed"),
            Map.entry(WIND_FROM_DEG, "wind_from_direction"),
            Map.entry(WIND_EAST_M_S, "eastward_wind"),
            Map.entry(WIND_NORTH_M_S, "northward_wind"),
            Map.entry(TEMPERATURE_K, "air_temperature"),
            Map.entry(PRESSURE_HPA, "air_pressure"),
            Map.entry(BOUNDARY_LAYER_M, "atmosphere_boundary_layer_thickness"));

    private UsualVariables() {}

    static boolean has(Group group, Field field) {
        return !candidates(group, field).isEmpty();
    }

    /** The sender's choice, or the one variable that fits best. */
    static Optional<Variable> find(Reading reading, Field field) {
        if (reading.options().header(field) != null) {
            return reading.find(field);
        }
        List<Variable> candidates = candidates(reading.root(), field);
        if (candidates.size() > 1) {
            throw new UnusableContentException("Both " + quote(candidates.get(0).name()) + " and "
                            + quote(candidates.get(1).name()) + " could be " + field.id() + ". Give column."
                            + field.id()
                            + " as one of them, or as none.")
                    .settledBy("column." + field.id());
        }
        return candidates.stream().findFirst();
    }

    private static List<Variable> candidates(Group group, Field field) {
        List<Variable> variables = group.variables().stream()
                .filter(variable -> mayBe(variable, field))
                .toList();
        List<String> keys = new ArrayList<>(List.of(Names.key(field.id())));
        field.names().forEach(keys::addAll);
        keys.addAll(MORE_NAMES.getOrDefault(field, List.of()));
        Map<String, List<Variable>> byKey =
                variables.stream().collect(Collectors.groupingBy(variable -> Names.key(variable.name())));
        return keys.stream()
                .map(byKey::get)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> field == ALTITUDE_M ? Optional.ofNullable(byKey.get("height")) : Optional.empty())
                .orElseGet(() -> variables.stream()
                        .filter(variable -> standardName(variable).equals(STANDARD_NAMES.get(field)))
                        .toList());
    }

    /** Rules out a variable whose own description contradicts its name. */
    private static boolean mayBe(Variable variable, Field field) {
        String standard = standardName(variable);
        String described = (standard + " " + variable.attributes().text("long_name")).toLowerCase(Locale.ROOT);
        boolean aboveSea = described.matches("(?s).*(sea[ _]level|\\ba?msl\\b).*") || standard.equals("altitude");
        boolean aboveGround = described.matches("(?s).*(above[ _]ground|\\bagl\\b).*") || standard.equals("height");
        return switch (field) {
            case TIME -> true;
            case HEIGHT_M -> !variable.isText() && (aboveGround || !aboveSea);
            case ALTITUDE_M ->
                !aboveGround && (aboveSea || !Names.key(variable.name()).equals("height"));
            case WIND_FROM_DEG -> !standard.equals("wind_to_direction");
            // Along the axes of a rotated grid, or of water.
            case WIND_EAST_M_S, WIND_NORTH_M_S -> standard.isEmpty() || standard.equals(STANDARD_NAMES.get(field));
            default -> !variable.isText() && !variable.units().contains(" since ");
        };
    }

    private static String standardName(Variable variable) {
        return variable.attributes().text("standard_name");
    }
}
