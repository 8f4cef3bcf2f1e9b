package org.firedamp.science.particle;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.firedamp.science.geodesy.LocalPlane;

/** The rectangle in which particles are followed. */
record Domain(double westM, double southM, double eastM, double northM) {

    static Domain around(List<LocalPlane.Point> places, double marginM) {
        DoubleSummaryStatistics east =
                places.stream().mapToDouble(LocalPlane.Point::eastM).summaryStatistics();
        DoubleSummaryStatistics north =
                places.stream().mapToDouble(LocalPlane.Point::northM).summaryStatistics();
        return new Domain(
                east.getMin() - marginM, north.getMin() - marginM, east.getMax() + marginM, north.getMax() + marginM);
    }

    boolean holds(double x, double y) {
        return x >= westM && x <= eastM && y >= southM && y <= northM;
    }
}
