package org.firedamp.inventory.listing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.inventory.upload.Texts;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import tools.jackson.databind.JsonNode;

/** Reads Global Energy Monitor's map of mine boundaries and methane sources. A feature's number stands for its line. */
final class GemFeatures {
    /** Any row of the tracker describes a mine better than its features do. */
    static final int RECENCY = 0;

    private static final Pattern CLOSED =
            Pattern.compile("(?i)\\b(closed|decommissioned|abandoned|liquidated|sealed|backfilled|disused)\\b");
    private static final Pattern UNCERTAIN = Pattern.compile("(?i)\\b(possible|probable|potential)\\b");
    private static final int MOST_OUTLETS = 20_000;

    private final Findings findings = new Findings();
    private final Map<String, RegisteredFacilities.Listing> mines = new LinkedHashMap<>();
    private final List<RegisterFile.Outlet> outlets = new ArrayList<>();
    private final Map<String, Geometry> outlines = new LinkedHashMap<>();
    private final Set<RegisterFile.Outlet> plainShafts = new HashSet<>();
    private final Map<String, List<Position>> ventsOfMine = new HashMap<>();
    private long used;

    private GemFeatures() {}

    static RegisterFile read(List<Content> files) {
        GemFeatures read = new GemFeatures();
        for (Content content : files) {
            read.findings.enter(content);
            long number = 0;
            for (JsonNode feature : GeoJson.features(content)) {
                read.add(feature, ++number);
            }
        }
        if (read.used == 0) {
            throw read.findings.nothingUsable();
        }
        List<RegisterFile.Outlet> outlets =
                read.outlets.stream().map(read::unlessIntake).toList();
        return new RegisterFile(
                List.copyOf(read.mines.values()),
                List.of(),
                List.of(),
                outlets,
                read.outlines,
                read.used,
                read.findings);
    }

    private void add(JsonNode feature, long number) {
        Map<String, String> properties = new HashMap<>();
        feature.path("properties")
                .forEachEntry((name, value) ->
                        properties.put(Names.key(name), value.isValueNode() ? value.asString("") : ""));
        Function<String, String> text = name -> Texts.oneLine(properties.getOrDefault(Names.key(name), ""));
        String mine = text.apply("GEM Mine ID");
        String category = Names.key(text.apply("mine feature category"));
        String subcategory = text.apply("mine feature subcategory");
        String description = text.apply("description");
        Geometry area = category.contains("boundary") ? GeoJson.area(feature.path("geometry")) : null;
        Position position = GeoJson.point(feature.path("geometry"));
        SourceType type = typeOf(category, Names.key(subcategory));
        if (!RegisteredFacilities.isIdentifier(mine)) {
            findings.skip("the feature has no GEM Mine ID", number);
        } else if (area != null) {
            outlines.merge(RegisteredFacilities.key(mine), area, Geometry::union);
            list(
                    mine,
                    text.apply("Mine Name"),
                    new Position(
                            area.getInteriorPoint().getY(),
                            area.getInteriorPoint().getX()));
        } else if (type == null && !category.contains("boundary")) {
            findings.skip("the feature is no ventilation shaft, vent, drainage station or flare", number);
        } else if (type == null || position == null) {
            findings.skip("the geometry is missing, or is not what the feature needs in degrees", number);
        } else if (CLOSED.matcher(description + " " + subcategory + " " + text.apply("status"))
                .find()) {
            findings.skip(
                    "the outlet is described as closed, with no date; PUT it with activeTo if its past matters",
                    number);
        } else if (outlets.size() >= MOST_OUTLETS) {
            throw new LimitExceededException(
                    "The file holds more than " + MOST_OUTLETS + " outlets. Send it in parts, by country.");
        } else {
            if (UNCERTAIN.matcher(description).find()) {
                findings.note("the publisher is not sure what the outlet is", number);
            }
            if (CLOSED.matcher(properties.getOrDefault("notes", "")).find()) {
                findings.note("the notes speak of a closure; PUT the source with activeTo if it is out of use", number);
            }
            String name = description.isEmpty() ? type.id() : description;
            String id = text.apply("id");
            RegisterFile.Outlet outlet =
                    new RegisterFile.Outlet(mine, id.isEmpty() ? mine + " " + name : id, name, position, type, number);
            outlets.add(outlet);
            if (type == SourceType.VENTILATION_SHAFT && Names.key(subcategory).equals("shaft")) {
                plainShafts.add(outlet);
            } else if (type == SourceType.VENTILATION_SHAFT) {
                ventsOfMine.computeIfAbsent(mine, key -> new ArrayList<>()).add(position);
            }
            list(mine, text.apply("Mine Name"), position);
        }
    }

    /** An intake shaft releases nothing, and would take a share of the mine's figure from those that do. */
    private RegisterFile.Outlet unlessIntake(RegisterFile.Outlet outlet) {
        List<Position> vents = ventsOfMine.getOrDefault(outlet.mine(), List.of());
        if (!plainShafts.contains(outlet)
                || vents.stream().anyMatch(vent -> vent.distanceM(outlet.position()) <= PointSources.SAME_SHAFT_M)) {
            return outlet;
        }
        if (vents.isEmpty()) {
            findings.note(
                    "the mine has no vent on the map, so each shaft of its ventilation is taken to exhaust; PUT an intake with the type other",
                    outlet.line());
            return outlet;
        }
        findings.note(
                "the shaft has no vent although its mine's vents are mapped, so it is taken for an intake and has the type other; PUT it as a ventilation-shaft if it exhausts",
                outlet.line());
        return new RegisterFile.Outlet(
                outlet.mine(), outlet.id(), outlet.name(), outlet.position(), SourceType.OTHER, outlet.line());
    }

    /** Engines that burn the gas, and shafts for people and coal, are no outlets of a mine's methane. */
    private static @Nullable SourceType typeOf(String category, String subcategory) {
        if (category.startsWith("ventilation")) {
            return SourceType.VENTILATION_SHAFT;
        }
        boolean releases = Stream.of("drainagestation", "vent", "flare").anyMatch(subcategory::contains);
        return category.startsWith("degasification") && releases ? SourceType.DRAINAGE_STATION : null;
    }

    private void list(String mine, String name, Position position) {
        used++;
        mines.putIfAbsent(
                RegisteredFacilities.key(mine),
                new RegisteredFacilities.Listing(
                        mine,
                        RECENCY,
                        name.isEmpty() ? mine : name,
                        position,
                        RegisteredFacilities.Activity.COAL_MINE,
                        List.of(),
                        null,
                        RegisteredFacilities.Address.NONE));
    }
}
