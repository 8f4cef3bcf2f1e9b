package org.firedamp.formats.grid;

import static java.util.Map.entry;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The sectors of CAMS-GLOB-ANT, CAMS-REG (GNFR) and EDGAR, and which of them hold others. */
public final class Sectors {
    /** All sectors together. */
    public static final String ALL = "sum";

    /** That of a file which does not say whether it holds one sector or all. */
    public static final String UNSTATED = "unstated";

    private static final Set<String> COAL = Set.of("fef_coal", "pro_coal", "coal");
    private static final String GNFR = "[a-m]\\d?";

    private static final Map<String, List<String>> PARTS = Map.ofEntries(
            entry("fef", List.of("fef_coal", "fef_gas", "fef_oil")),
            entry("agr", List.of("agl", "ags")),
            entry("f", List.of("f1", "f2", "f3", "f4")),
            entry("pro", List.of("pro_coal", "pro_gas", "pro_oil")),
            entry("pro_fff", List.of("pro", "fff")),
            entry("tro", List.of("tro_nores")),
            entry("tnr_aviation", List.of("tnr_aviation_cds", "tnr_aviation_crs", "tnr_aviation_lto")),
            // EDGAR's monthly files have these eight groups.
            entry("fuel_exploitation", List.of("pro_fff", "ref_trf")),
            entry("agriculture", List.of("enf", "mnm", "ags", "awb")),
            entry("buildings", List.of("rco")),
            entry("power_industry", List.of("ene")),
            entry("ind_combustion", List.of("ind")),
            entry("ind_processes", List.of("che", "iro")),
            entry("transport", List.of("tro", "tnr_aviation", "tnr_other", "tnr_ship")),
            entry("waste", List.of("swd_ldf", "swd_inc", "wwt")));

    /** For each inventory, the sectors that together are all of its methane. */
    private static final List<List<String>> WHOLES = List.of(
            List.of("agr", "awb", "ene", "fef", "ind", "res", "shp", "swd", "tnr", "tro"),
            List.of("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l"),
            List.of(
                    "fuel_exploitation",
                    "agriculture",
                    "buildings",
                    "power_industry",
                    "ind_combustion",
                    "ind_processes",
                    "transport",
                    "waste"));

    /** Sectors that not every release has. */
    private static final Set<String> OCCASIONAL = Set.of("com", "ref", "slv", "dep", "m");

    private static final Map<String, String> BY_NAME = Map.ofEntries(
            entry("total", ALL),
            entry("totals", ALL),
            entry("all", ALL),
            entry("all_sectors", ALL),
            entry("sum_sectors", ALL),
            entry("sumallsectors", ALL),
            entry("fuel_exploitation_coal", "pro_coal"),
            entry("fuel_exploitation_gas", "pro_gas"),
            entry("fuel_exploitation_oil", "pro_oil"),
            entry("fossil_fuel_fires", "fff"),
            entry("oil_refineries_and_transformation_industry", "ref_trf"),
            entry("enteric_fermentation", "enf"),
            entry("manure_management", "mnm"),
            entry("agricultural_soils", "ags"),
            entry("agricultural_waste_burning", "awb"),
            entry("energy_for_buildings", "rco"),
            entry("combustion_for_manufacturing", "ind"),
            entry("chemical_processes", "che"),
            entry("iron_and_steel_production", "iro"),
            entry("road_transportation", "tro"),
            entry("railways_pipelines_off_road_transport", "tnr_other"),
            entry("aviation_climbing_descent", "tnr_aviation_cds"),
            entry("aviation_cruise", "tnr_aviation_crs"),
            entry("aviation_landing_takeoff", "tnr_aviation_lto"),
            entry("shipping", "tnr_ship"),
            entry("solid_waste_landfills", "swd_ldf"),
            entry("solid_waste_incineration", "swd_inc"),
            entry("waste_water_handling", "wwt"));

    private Sectors() {}

    /** One spelling for a code or a name: {@code pro_coal} for "Fuel exploitation COAL", {@code d} for D_Fugitives. */
    public static String code(String name) {
        String plain =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
        return BY_NAME.getOrDefault(plain, plain.replaceFirst("^(" + GNFR + ")_[a-z_]{4,}$", "$1"));
    }

    /** Those that no other of them holds: their sum counts nothing twice. */
    public static List<String> outermost(Collection<String> sectors) {
        return sectors.stream()
                .filter(sector -> sectors.stream().noneMatch(other -> holds(other, sector)))
                .toList();
    }

    /** Whether they are all that their inventory knows of. */
    public static boolean areWhole(Collection<String> sectors) {
        return sectors.contains(ALL)
                || WHOLES.stream().anyMatch(whole -> whole.stream().allMatch(part -> cover(sectors, part)));
    }

    /** The one that is coal mining alone. CAMS-REG has none: its sector D holds oil and gas too. */
    public static Optional<String> coal(Collection<String> sectors) {
        return sectors.stream().filter(COAL::contains).findFirst();
    }

    /** Of a sector that is not known, nothing says which others it overlaps. */
    public static boolean isKnown(String sector) {
        return sector.equals(ALL)
                || OCCASIONAL.contains(sector)
                || WHOLES.stream().flatMap(List::stream).anyMatch(top -> top.equals(sector) || lists(top, sector));
    }

    /** Whether it is a sector of CAMS-REG, which divides the emissions otherwise than the global inventories. */
    public static boolean isGnfr(String sector) {
        return sector.matches(GNFR);
    }

    /** Whether the one's emissions include the other's. A code that is not known is a part of that which starts it. */
    public static boolean holds(String whole, String part) {
        return !whole.equals(part)
                && (whole.equals(ALL) || lists(whole, part) || (part.startsWith(whole + "_") && !isKnown(part)));
    }

    private static boolean lists(String whole, String part) {
        return parts(whole).anyMatch(own -> own.equals(part) || lists(own, part));
    }

    private static boolean cover(Collection<String> sectors, String whole) {
        return sectors.contains(whole)
                || (PARTS.containsKey(whole) && parts(whole).allMatch(part -> cover(sectors, part)));
    }

    private static Stream<String> parts(String whole) {
        return PARTS.getOrDefault(whole, List.of()).stream();
    }
}
