package org.firedamp.science.curtain;

import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;

/** A source on the local plane: a registered one, or one inferred from a plume that none of those explains. */
record Site(String id, boolean registered, double eastM, double northM) {
    static Site of(Source source, LocalPlane plane) {
        LocalPlane.Point place = plane.project(source.position());
        return new Site(source.id(), true, place.eastM(), place.northM());
    }
}
