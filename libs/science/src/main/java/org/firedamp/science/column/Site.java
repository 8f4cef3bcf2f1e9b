package org.firedamp.science.column;

import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;

/** A registered source on the plane. */
record Site(String id, double eastM, double northM) {
    static Site of(Source source, LocalPlane plane) {
        LocalPlane.Point point = plane.project(source.position());
        return new Site(source.id(), point.eastM(), point.northM());
    }
}
