package org.firedamp.science.network;

import java.util.List;

/**
 * A downwind mean less the upwind value of the same air: one row of the inversion.
 *
 * @param earlierPpb the change in the enhancement if the air took half an hour longer
 * @param laterPpb the same for half an hour less
 * @param ppbPerKgPerHour by member and source, less what the sources add upwind
 */
record Difference(
        Station downwind,
        Station upwind,
        double timeS,
        double travelS,
        double enhancementPpb,
        double noisePpb,
        double earlierPpb,
        double laterPpb,
        double[][] ppbPerKgPerHour) {

    static List<Station> downwindStations(List<Difference> rows) {
        return rows.stream().map(Difference::downwind).distinct().toList();
    }

    double modelledPpb(int member, double[] kgPerHour) {
        return Vectors.dot(ppbPerKgPerHour[member], kgPerHour);
    }
}
