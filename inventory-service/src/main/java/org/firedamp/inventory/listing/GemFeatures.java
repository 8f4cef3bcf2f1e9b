package org.firedamp.inventory.listing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.vocabulary.Names;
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
        if (read.outlets.stream().anyMatch(outlet -> outlet.type() == SourceType.VENTILATION_SHAFT)) {
            read.findings.warn(
                    "The map does not tell intake shafts from exhaust shafts, and a mine's figure is split over all its"
                            + " ventilation shafts. PUT each intake shaft with the type other.");
        }
        return new RegisterFile(
                List.copyOf(read.mines.values()),
                List.of(),
                List.of(),
                read.outlets,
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
            outlets.add(
                    new RegisterFile.Outlet(mine, id.isEmpty() ? mine + " " + name : id, name, position, type, number));
            list(mine, text.apply("Mine Name"), position);
        }
    }

    /** Engines that burn the gas, and shafts for people and coal, are no outlets of a mine's methane. */
    private static @Nullable SourceType typeOf(String category, String subcategory) {
        if (category.startsWith("ventilation")) {
            return SourceType.VENTILATION_SHAFT;
        }
        if (category.startsWith("degasification")
                && (subcategory.contains("drainagestation") || subcategory.contains("vent"))) {
            return SourceType.DRAINAGE_STATION;
        }
        return subcategory.contains("flare") ? SourceType.OTHER : null;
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
