package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.List;

/**
 * A rise above the background, found in the columns alone and with no source in mind.
 *
 * @param area in molecules/cm² times metres
 * @param gain the sum of squares that it explains
 */
record Peak(Bell bell, double area, double gain) {
    private static final int MOST = 8;
    private static final double SCALE_STEP = 1.5;

    /** Searching many places and widths finds chance peaks that one look would not. */
    private static final double SEARCH_PENALTY = 1.5;

    /** Takes the strongest peak, refits the earlier ones, and goes on until the next is not significant. */
    static List<Peak> findAll(Section section, ColumnSettings settings) {
        List<Peak> peaks = new ArrayList<>();
        while (peaks.size() < MOST) {
            double[] rest = without(section, peaks);
            Peak next = refined(section, strongest(section, rest), rest);
            if (!next.isSignificant(section, settings)) {
                break;
            }
            peaks.add(next);
            for (int sweep = 0; sweep < 4 * peaks.size() && peaks.size() > 1; sweep++) {
                Bell bell = peaks.remove(0).bell();
                peaks.add(refined(section, bell, without(section, peaks)));
            }
        }
        return peaks.stream()
                .filter(peak -> peak.isSignificant(section, settings))
                .toList();
    }

    /** The columns less these peaks and a straight background. */
    static double[] without(Section section, List<Peak> peaks) {
        double[] rest = section.molecCm2.clone();
        for (Peak peak : peaks) {
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= peak.molecCm2(section.acrossM[i]);
            }
        }
        return section.baseline.removedFrom(rest);
    }

    double molecCm2(double acrossM) {
        return area * bell.perM(acrossM);
    }

    private boolean isSignificant(Section section, ColumnSettings settings) {
        double fromNoise = SEARCH_PENALTY * Math.pow(section.noiseMolecCm2, 2) / gain;
        double fromRipple = Math.pow(settings.expectedRippleMolecCm2() / molecCm2(bell.centreM()), 2);
        return gain > 0 && Math.sqrt(fromNoise + fromRipple) * settings.plumeThresholdSigmas() < 1;
    }

    private static double widestM(Section section) {
        return (section.acrossM[section.size() - 1] - section.acrossM[0]) / 6;
    }

    private static Bell strongest(Section section, double[] rest) {
        Bell best = new Bell(section.acrossM[0], section.spacingM);
        double bestScore = 0;
        for (double sigmaM = section.spacingM; sigmaM <= widestM(section); sigmaM *= SCALE_STEP) {
            int stride = Math.max(1, (int) (0.7 * sigmaM / section.spacingM));
            for (int centre = 0; centre < section.size(); centre += stride) {
                Bell bell = new Bell(section.acrossM[centre], sigmaM);
                double match = 0;
                double norm = 0;
                int end = section.countBefore(bell.centreM() + 3 * sigmaM);
                for (int i = section.countBefore(bell.centreM() - 3 * sigmaM); i < end; i++) {
                    double shape = bell.perM(section.acrossM[i]);
                    match += shape * rest[i];
                    norm += shape * shape;
                }
                if (match / Math.sqrt(norm) > bestScore) {
                    bestScore = match / Math.sqrt(norm);
                    best = bell;
                }
            }
        }
        return best;
    }

    /** A compass search over the centre and the width. */
    private static Peak refined(Section section, Bell start, double[] rest) {
        Peak best = fitted(section, start, rest);
        double step = 0.3;
        for (int round = 0; round < 20 && step > 0.05; round++) {
            Bell at = best.bell();
            double before = best.gain();
            for (Bell bell : List.of(
                    new Bell(at.centreM() - step * at.sigmaM(), at.sigmaM()),
                    new Bell(at.centreM() + step * at.sigmaM(), at.sigmaM()),
                    new Bell(at.centreM(), Math.max(0.7 * section.spacingM, at.sigmaM() / (1 + step))),
                    new Bell(at.centreM(), Math.min(widestM(section), at.sigmaM() * (1 + step))))) {
                if (bell.centreM() >= section.acrossM[0] && bell.centreM() <= section.acrossM[section.size() - 1]) {
                    Peak trial = fitted(section, bell, rest);
                    best = trial.gain() > best.gain() ? trial : best;
                }
            }
            step = best.gain() > before ? step : step / 2;
        }
        return best;
    }

    private static Peak fitted(Section section, Bell bell, double[] rest) {
        double[] shape = section.baseline.removedFrom(bell.perM(section.acrossM));
        double match = Math.max(0, Baseline.dot(shape, rest));
        double area = match > 0 ? match / Baseline.dot(shape, shape) : 0;
        return new Peak(bell, area, area * match);
    }
}
