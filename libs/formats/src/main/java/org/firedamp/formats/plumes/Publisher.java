package org.firedamp.formats.plumes;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Who lists plumes, and under which headers. Both give rates in kg/h and times in UTC. */
public enum Publisher {
    IMEO_MARS(
            "imeo-mars",
            "UNEP International Methane Emissions Observatory, Methane Alert and Response System (CC BY-NC-SA 4.0)",
            new Columns(
                    "id_plume",
                    "tile_date",
                    "lat",
                    "lon",
                    "ch4_fluxrate",
                    "ch4_fluxrate_std",
                    "satellite",
                    "sector",
                    "last_update")),
    CARBON_MAPPER(
            "carbon-mapper",
            "Carbon Mapper (data.carbonmapper.org)",
            new Columns(
                    "plume_id",
                    "datetime",
                    "plume_latitude",
                    "plume_longitude",
                    "emission_auto",
                    "emission_uncertainty_auto",
                    "instrument",
                    "ipcc_sector",
                    "modified"));

    /** Carbon Mapper lists plumes of carbon dioxide too. */
    static final String GAS = "gas";

    record Columns(
            String id,
            String time,
            String lat,
            String lon,
            String rate,
            String sigma,
            String instrument,
            String sector,
            String revised) {}

    private final String id;
    private final String credit;

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
    private final Columns columns;

    Publisher(String id, String credit, Columns columns) {
        this.id = id;
        this.credit = credit;
        this.columns = columns;
    }

    static Optional<Publisher> withColumns(Predicate<String> has) {
        return Stream.of(values())
                .filter(publisher -> has.test(publisher.columns.rate()))
                .findFirst();
    }

    public String id() {
        return id;
    }

    public String credit() {
        return credit;
    }

    Columns columns() {
        return columns;
    }

    /** The columns without which a number could be taken for something else, apart from the position. */
    List<String> required() {
        return List.of(columns.id(), columns.time(), this == IMEO_MARS ? columns.instrument() : GAS);
    }
}
