package org.firedamp.formats.options;

/** A box in degrees. It crosses the 180th meridian where west is greater than east. */
public record BoundingBox(double west, double south, double east, double north) {
    public boolean contains(double lat, double lon) {
        boolean inLongitude = west <= east ? lon >= west && lon <= east : lon >= west || lon <= east;
        return inLongitude && lat >= south && lat <= north;
    }
}
