package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The registered sources' plumes, fitted to one section in one layout. The fit says where the methane lies and whose it
 * is; the flux comes from the columns themselves.
 *
 * @param plumes of the sources whose plumes meet the section
 * @param strays peaks that no registered source reaches
 * @param misfit the sum of squares left
 */
record PlumeFit(Section section, Map<Site, Plume> plumes, List<Peak> peaks, List<Peak> strays, double misfit) {
    private static final double REACH_SIGMAS = 2.5;

    /** The area is in molecules/cm² times metres. */
    record Plume(Bell bell, double area) {}

    static PlumeFit of(Section section, List<Peak> peaks, List<Site> sites, Function<Site, Layout> layout) {
        List<Site> crossing = new ArrayList<>();
        List<Bell> bells = new ArrayList<>();
        for (Site site : sites) {
            section.plume(site, layout.apply(site))
                    .filter(bell -> bell.centreM() + 2 * bell.sigmaM() > section.acrossM[0]
                            && bell.centreM() - 2 * bell.sigmaM() < section.acrossM[section.size() - 1])
                    .ifPresent(bell -> {
                        crossing.add(site);
                        bells.add(bell);
                    });
        }
        List<Peak> strays = peaks.stream()
                .filter(peak -> bells.stream().noneMatch(bell -> reaches(bell, peak)))
                .toList();
        double[] rest = Peak.without(section, strays);
        int n = bells.size();
        double[][] shapes = new double[n][];
        double[][] gram = new double[n][n];
        double[] match = new double[n];
        for (int j = 0; j < n; j++) {
            shapes[j] = section.baseline.removedFrom(bells.get(j).perM(section.acrossM));
            match[j] = Baseline.dot(shapes[j], rest);
            for (int k = 0; k <= j; k++) {
                gram[j][k] = Baseline.dot(shapes[j], shapes[k]);
                gram[k][j] = gram[j][k];
            }
            // A plume that falls in a gap is seen by its far wings alone, which must not set its strength.
            gram[j][j] += 1e-3 / (bells.get(j).sigmaM() * section.spacingM);
        }
        double[] areas = Nonnegative.solve(gram, match);
        Map<Site, Plume> plumes = new LinkedHashMap<>();
        for (int j = 0; j < n; j++) {
            plumes.put(crossing.get(j), new Plume(bells.get(j), areas[j]));
        }
        return new PlumeFit(section, plumes, peaks, strays, Baseline.dot(rest, rest) - Baseline.dot(areas, match));
    }

    static boolean reaches(Bell bell, Peak peak) {
        return Math.abs(peak.bell().centreM() - bell.centreM()) <= REACH_SIGMAS * bell.sigmaM();
    }

    /** The columns that some of the sources and strays add. */
    double[] molecCm2(Predicate<Site> sites, Predicate<Peak> ofStrays) {
        double[] sum = new double[section.size()];
        List<Plume> chosen = new ArrayList<>();
        plumes.forEach((site, plume) -> {
            if (sites.test(site) && plume.area() > 0) {
                chosen.add(plume);
            }
        });
        strays.stream().filter(ofStrays).forEach(stray -> chosen.add(new Plume(stray.bell(), stray.area())));
        for (Plume plume : chosen) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += plume.area() * plume.bell().perM(section.acrossM[i]);
            }
        }
        return sum;
    }

    double[] molecCm2() {
        return molecCm2(site -> true, stray -> true);
    }
}
