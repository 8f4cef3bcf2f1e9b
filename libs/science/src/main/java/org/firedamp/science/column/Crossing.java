package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.firedamp.science.column.Section.Stretch;

/**
 * The sum of Eq. 1 over the plume of some sources on one track: the columns above the straight line through the flanks,
 * times their widths across the wind. Areas are in molecules/cm² times metres.
 */
final class Crossing {
    static final int SHORTEST_FLANK = 5;

    private static final double WINDOW_SIGMAS = 3;
    private static final double FLANK_PER_WINDOW = 1.5;

    /**
     * Samples {@code first} to before {@code end} hold plume, and those around them from {@code flankFirst} to before
     * {@code flankEnd} hold its background.
     *
     * @param weights of the flanks' samples, low where another plume lies
     */
    record Window(int flankFirst, int first, int end, int flankEnd, double[] weights, Baseline.Line background) {}

    final List<Window> windows = new ArrayList<>();

    /** The columns less every fitted plume. */
    final double[] clean;

    /** How much of each sample's enhancement belongs to the sources. */
    final double[] share;

    /** How the area answers to each sample's column. */
    final double[] sensitivityM;

    double area;

    /** The part of the area that is taken from the fit, in gaps and beyond the windows. */
    double gapArea;

    double edgeArea;

    /** The largest share of any one source's plume that lies there. */
    double gapShare;

    double edgeShare;

    /** Methane inside the windows that went to other sources. */
    double othersArea;

    private final Section section;

    /** Every member must have a plume in the fit, or counts as giving nothing. */
    Crossing(PlumeFit fit, Set<Site> members, ColumnSettings settings) {
        section = fit.section();
        boolean picked = !section.picked.isEmpty();
        Predicate<Peak> pickedStray = stray -> section.picked.stream()
                .anyMatch(stretch -> stretch.holds(stray.bell().centreM()));
        double[] own = fit.molecCm2(members::contains, pickedStray);
        double[] all = fit.molecCm2();
        clean = new double[section.size()];
        share = new double[section.size()];
        sensitivityM = new double[section.size()];
        double faint = 0.1 * section.noiseMolecCm2;
        for (int i = 0; i < clean.length; i++) {
            clean[i] = section.molecCm2[i] - all[i];
            share[i] = (own[i] + faint) / (all[i] + faint);
        }
        List<Site> present =
                fit.plumes().keySet().stream().filter(members::contains).toList();
        for (Stretch stretch : merged(
                picked
                        ? section.picked
                        : present.stream().map(site -> reach(fit, site)).toList())) {
            integrate(stretch, all, settings);
        }
        edgeShare = picked || present.size() == members.size() ? 0 : 1;
        present.forEach(site -> addUnseen(Objects.requireNonNull(fit.plumes().get(site)), picked));
        fit.strays().stream()
                .filter(pickedStray)
                .forEach(stray -> addUnseen(new PlumeFit.Plume(stray.bell(), stray.area()), true));
    }

    /** Where no peak shows the plume, the window is widened by the doubt over the wind's direction. */
    private Stretch reach(PlumeFit fit, Site site) {
        Bell bell = Objects.requireNonNull(fit.plumes().get(site)).bell();
        double reachM = WINDOW_SIGMAS * bell.sigmaM();
        if (fit.peaks().stream().noneMatch(peak -> PlumeFit.reaches(bell, peak))) {
            reachM += 0.5 * section.axes.distanceM(site) * Math.toRadians(section.wind.directionErrorDeg());
        }
        return new Stretch(bell.centreM() - reachM, bell.centreM() + reachM);
    }

    private List<Stretch> merged(List<Stretch> stretches) {
        List<Stretch> merged = new ArrayList<>();
        for (Stretch next : stretches.stream()
                .sorted(Comparator.comparingDouble(Stretch::fromM))
                .toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && next.fromM() < merged.get(last).toM() + SHORTEST_FLANK * section.spacingM) {
                merged.set(
                        last,
                        new Stretch(
                                merged.get(last).fromM(),
                                Math.max(merged.get(last).toM(), next.toM())));
            } else {
                merged.add(next);
            }
        }
        return merged;
    }

    private void integrate(Stretch stretch, double[] plumes, ColumnSettings settings) {
        int first = Math.max(SHORTEST_FLANK, section.countBefore(stretch.fromM()));
        int end = Math.min(section.size() - SHORTEST_FLANK, section.countBefore(stretch.toM()));
        if (first >= end) {
            return;
        }
        double wanted = settings.flankM() == null
                ? Math.max(20, FLANK_PER_WINDOW * (end - first))
                : Math.max(SHORTEST_FLANK, settings.flankM() / section.spacingM);
        double tolerated = Math.hypot(section.noiseMolecCm2 / 4, settings.expectedRippleMolecCm2());
        double[] weights = new double[section.size()];
        int flankFirst = first - weighFlank(first - 1, -1, wanted, plumes, tolerated, weights);
        int flankEnd = end + weighFlank(end, 1, wanted, plumes, tolerated, weights);
        Baseline flanks = new Baseline(section.acrossM, weights);
        Baseline.Line background = flanks.through(clean);
        double widthM = 0;
        double moment = 0;
        for (int i = first; i < end; i++) {
            double part = (section.molecCm2[i] - background.at(section.acrossM[i])) * section.widthM[i];
            area += share[i] * part;
            othersArea += (1 - share[i]) * part;
            sensitivityM[i] += section.widthM[i];
            widthM += section.widthM[i];
            moment += section.widthM[i] * section.acrossM[i];
        }
        for (int i = flankFirst; i < flankEnd; i++) {
            sensitivityM[i] -= widthM * flanks.influence(i, moment / widthM);
        }
        windows.add(new Window(flankFirst, first, end, flankEnd, weights, background));
    }

    /** Walks outwards until the flank holds enough clean samples, and gives the number it passed. */
    private int weighFlank(int from, int step, double wanted, double[] plumes, double tolerated, double[] weights) {
        double sum = 0;
        int count = 0;
        for (int i = from; i >= 0 && i < weights.length && sum < wanted; i += step) {
            weights[i] = 1 / (1 + Math.pow(plumes[i] / tolerated, 2));
            sum += weights[i];
            count++;
        }
        return count;
    }

    private void addUnseen(PlumeFit.Plume plume, boolean picked) {
        double inside = 0;
        double inGaps = 0;
        for (Window window : windows) {
            double fromM = section.acrossM[window.first()] - section.spacingM / 2;
            double toM = section.acrossM[window.end() - 1] + section.spacingM / 2;
            inside += plume.bell().shareBetween(fromM, toM);
            for (Stretch gap : section.gaps) {
                if (gap.fromM() > fromM && gap.toM() < toM) {
                    inGaps += plume.bell().shareBetween(gap.fromM(), gap.toM());
                }
            }
        }
        double outside = picked ? 0 : 1 - inside;
        area += plume.area() * (inGaps + outside);
        gapArea += plume.area() * inGaps;
        edgeArea += plume.area() * outside;
        gapShare = Math.max(gapShare, inGaps);
        edgeShare = Math.max(edgeShare, outside);
    }
}
