package org.firedamp.science.column;

import java.util.List;
import java.util.Optional;

/** Plumes that tracks upwind of the sources saw coming towards them. */
final class Inflow {
    private static final double LANE_DEG = 15;

    private Inflow() {}

    /** The mean over the tracks that span the sources' lane, without what registered neighbours explain. */
    static double kgPerHour(List<Section> upwind, List<Site> members, List<Site> neighbours, ColumnSettings settings) {
        return upwind.stream()
                .filter(section -> members.stream()
                        .anyMatch(site -> section.axes.acrossM(site) > section.acrossM[0]
                                && section.axes.acrossM(site) < section.acrossM[section.size() - 1]))
                .mapToDouble(section -> PaperErrors.fluxKgPerHour(
                        section.wind.wind().speedMPerS(),
                        Peak.findAll(section, settings).stream()
                                .filter(peak -> members.stream().anyMatch(site -> inLane(section, site, peak)))
                                .filter(peak -> neighbours.stream()
                                        .map(site -> section.plume(site, Layout.EXPECTED))
                                        .flatMap(Optional::stream)
                                        .noneMatch(bell -> PlumeFit.reaches(bell, peak)))
                                .mapToDouble(Peak::area)
                                .sum()))
                .average()
                .orElse(0);
    }

    private static boolean inLane(Section section, Site site, Peak peak) {
        return Math.abs(peak.bell().centreM() - section.axes.acrossM(site))
                < Math.abs(section.axes.distanceM(site)) * Math.toRadians(LANE_DEG)
                        + 2 * peak.bell().sigmaM();
    }
}
