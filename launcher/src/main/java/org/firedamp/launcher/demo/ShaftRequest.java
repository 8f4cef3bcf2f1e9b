package org.firedamp.launcher.demo;

import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/** The body of {@code PUT /sources/{id}} for a ventilation shaft. */
record ShaftRequest(
        String name,
        String facility,
        String type,
        @Nullable Double lat,
        @Nullable Double lon) {

    static ShaftRequest of(String name, String facility, @Nullable Position position) {
        return new ShaftRequest(
                name,
                facility,
                "ventilation-shaft",
                position == null ? null : position.lat(),
                position == null ? null : position.lon());
    }
}
