package org.firedamp.formats.cf;

import static org.firedamp.formats.content.UnusableContentException.quote;
import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.CNR_DB;
import static org.firedamp.formats.vocabulary.Field.HEIGHT_M;
import static org.firedamp.formats.vocabulary.Field.LAT;
import static org.firedamp.formats.vocabulary.Field.LON;
import static org.firedamp.formats.vocabulary.Field.PRESSURE_HPA;
import static org.firedamp.formats.vocabulary.Field.STATION;
import static org.firedamp.formats.vocabulary.Field.TEMPERATURE_K;
import static org.firedamp.formats.vocabulary.Field.WIND_EAST_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_FROM_DEG;
import static org.firedamp.formats.vocabulary.Field.WIND_NORTH_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_SPEED_M_S;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;

/** Reads a file of no fixed layout, as any kind of samples, from the variables that their names point to. */
final class NamedVariables {
    private static final Set<Field> READ_APART =
            EnumSet.of(STATION, WIND_SPEED_M_S, WIND_FROM_DEG, HEIGHT_M, ALTITUDE_M, CNR_DB);

    private final Reading reading;
    private final Map<Field, Variable> variables = new LinkedHashMap<>();

    NamedVariables(Reading reading) {
        this.reading = reading;
    }

    void read() {
        Kind kind = reading.kind();
        for (Field field : kind.fields()) {
            if (field == WIND_SPEED_M_S) {
                findWind();
            } else if (!READ_APART.contains(field)) {
                UsualVariables.find(reading, field).ifPresent(variable -> variables.put(field, variable));
            }
        }
        List<Field> required = kind.required(reading.options());
        for (Field field : required) {
            if (!variables.containsKey(field) && !(kind == Kind.WIND && variables.containsKey(WIND_EAST_M_S))) {
                throw unknown(field);
            }
        }
        Field lead = variables.keySet().stream()
                .max(Comparator.comparingInt(field ->
                        required.isEmpty() ? variableOf(field).dimensions().size() : 0))
                .orElseThrow(() -> unknown(TEMPERATURE_K));
        CellRows rows = new CellRows(reading, lead, variableOf(lead), times());
        variables.forEach((field, variable) -> {
            if (field != lead && (reading.isNamed(field) || required.contains(field) || rows.fits(variable))) {
                rows.add(field, variable);
            }
        });
        addHeights(rows);
        if (kind == Kind.WIND) {
            addSignal(rows);
            screenWind(rows, variableOf(lead));
        } else if (kind == Kind.SATELLITE) {
            reading.warn("The product is not one that is known, so its soundings were not screened for quality.");
            rows.ofSoundings();
        }
        rows.locatedBy(HEIGHT_M, ALTITUDE_M, PRESSURE_HPA, LAT, LON)
                .atStation("", "")
                .write();
    }

    private Variable variableOf(Field field) {
        return Objects.requireNonNull(variables.get(field));
    }

    private void findWind() {
        boolean components = reading.isNamed(WIND_EAST_M_S) || reading.isNamed(WIND_NORTH_M_S);
        if (!reading.isLeftOut(WIND_SPEED_M_S)
                && (components || !findPair(WIND_SPEED_M_S, WIND_FROM_DEG))
                && !reading.isNamed(WIND_SPEED_M_S)) {
            findPair(WIND_EAST_M_S, WIND_NORTH_M_S);
        }
    }

    private boolean findPair(Field one, Field other) {
        Optional<Variable> first = UsualVariables.find(reading, one);
        Optional<Variable> second = UsualVariables.find(reading, other);
        if (first.isPresent() && second.isPresent()) {
            variables.put(one, first.get());
            variables.put(other, second.get());
            return true;
        } else if (reading.isNamed(one) || reading.isNamed(other)) {
            throw reading.missing(first.isEmpty() ? one : other);
        }
        return false;
    }

    /** Older ARM files have only a base time and offsets from it. */
    private Quantity times() {
        Optional<Variable> base = reading.root().variable("base_time");
        Optional<Variable> offsets = reading.root().variable("time_offset");
        if (base.isPresent()
                && offsets.isPresent()
                && reading.root().variable("time").isEmpty()
                && !reading.isNamed(Field.TIME)) {
            return Times.plausible(Times.of(reading, base.get())
                    .with(Quantity.of(offsets.get()), (start, seconds) -> Math.rint(start + 1000 * seconds)));
        }
        return Times.of(reading, UsualVariables.find(reading, Field.TIME).orElseThrow(() -> unknown(Field.TIME)));
    }

    /** An altitude that does not change along the heights of a profile is the site's, on which they stand. */
    private void addHeights(CellRows rows) {
        Optional<Quantity> height = converted(HEIGHT_M, rows);
        height.ifPresent(heights -> rows.addConverted(HEIGHT_M, heights));
        converted(ALTITUDE_M, rows).ifPresent(altitude -> {
            boolean ofSite = height.isPresent() && !height.get().fits(altitude);
            rows.addConverted(ALTITUDE_M, ofSite ? altitude.with(height.get(), Double::sum) : altitude);
        });
    }

    private Optional<Quantity> converted(Field field, CellRows rows) {
        return (reading.kind().fields().contains(field)
                        ? UsualVariables.find(reading, field)
                        : Optional.<Variable>empty())
                .filter(variable -> reading.isNamed(field) || rows.fits(variable))
                .map(variable -> reading.converted(field, variable));
    }

    /** Under one name and "unitless", ARM gives a plain ratio and NCAR decibels. No ratio is below -1. */
    private void addSignal(CellRows rows) {
        UsualVariables.find(reading, CNR_DB).filter(rows::fits).ifPresent(variable -> {
            DoubleSummaryStatistics values = new DoubleSummaryStatistics();
            variable.forEachBlock(
                    variable.whole(),
                    block -> Arrays.stream(variable.numbers(block))
                            .filter(Double::isFinite)
                            .forEach(values));
            boolean inDecibels = reading.options().unit(CNR_DB) != null
                    || Unit.DECIBEL.alternative(variable.units()) != null
                    || values.getMin() < -1;
            Quantity signal = Quantity.of(variable, Unit.DECIBEL);
            rows.addConverted(CNR_DB, inDecibels ? signal : signal.map(ScanWinds::decibels));
        });
    }

    private void screenWind(CellRows rows, Variable wind) {
        String flagged = "the instrument has flagged the wind";
        NetcdfFormat.first(reading.root(), "qc_" + wind.name())
                .filter(rows::fits)
                .ifPresent(checks -> rows.keepIf(Quantity.of(checks), failed -> !(failed > 0), flagged));
        NetcdfFormat.first(reading.root(), "wind_speed_status")
                .filter(rows::fits)
                .ifPresent(status -> rows.keepIf(Quantity.of(status), accepted -> accepted != 0, flagged));
    }

    private UnusableContentException unknown(Field missing) {
        String title = reading.root().attributes().text("title");
        return new UnusableContentException("The NetCDF file"
                        + (title.isEmpty() ? "" : ", titled " + quote(title) + ",")
                        + " has no " + missing.id() + " under a known name, which "
                        + reading.kind().id() + " data needs. "
                        + reading.holdings() + " Give column." + missing.id() + "=<variable>, or check the kind.")
                .settledBy("column." + missing.id());
    }
}
