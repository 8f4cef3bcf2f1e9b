package org.firedamp.science.keeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.track.TimeSpan;

/**
 * The isotopic signature of a source (Andersen et al. 2023, section 3.1). Air that mixes one background with one source has a
 * δ that is a straight line in 1/CH4, and the line's intercept is the source's δ (Keeling 1958).
 */
public final class KeelingPlot {
    /** Far under any air's methane: the analyser was on zero air, or logged a fill value. */
    private static final double LEAST_CH4_PPM = 1;

    private KeelingPlot() {}

    /**
     * Fits each ratio that the samples hold.
     *
     * @throws MethodFailure if neither gives a line
     */
    public static KeelingDiagnostics fit(IsotopeSamples samples, KeelingSettings settings, Progress progress) {
        double startS = settings.start() == null ? Double.NEGATIVE_INFINITY : TimeSpan.seconds(settings.start());
        double endS = settings.end() == null ? Double.POSITIVE_INFINITY : TimeSpan.seconds(settings.end());
        int[] inWindow = Arrays.stream(TimeSeries.order(samples.timeS()))
                .filter(row -> samples.timeS()[row] >= startS && samples.timeS()[row] <= endS)
                .toArray();
        Map<Isotope, KeelingDiagnostics.Signature> signatures = new TreeMap<>();
        List<String> failures = new ArrayList<>();
        Criteria flags = new Criteria();
        for (Isotope isotope : Isotope.values()) {
            progress.report(signatures.size() / 2.0, "fitting " + isotope.symbol);
            double[] permil = samples.permil(isotope);
            int[] measured = Arrays.stream(inWindow)
                    .filter(row -> Double.isFinite(samples.ch4Ppm()[row] + permil[row]))
                    .toArray();
            if (measured.length == 0) {
                continue;
            }
            int[] rows = Arrays.stream(measured)
                    .filter(row ->
                            samples.ch4Ppm()[row] >= LEAST_CH4_PPM && Math.abs(permil[row]) <= isotope.furthestPermil)
                    .toArray();
            flags.over(
                    "implausible-samples",
                    String.format(
                            Locale.ROOT,
                            "%s: this many samples were left out for methane under %.0f ppm or a δ beyond ±%.0f ‰.",
                            isotope.symbol,
                            LEAST_CH4_PPM,
                            isotope.furthestPermil),
                    measured.length - rows.length,
                    0,
                    "samples");
            try {
                SignatureFit fit = new SignatureFit(isotope, samples, rows, settings);
                signatures.put(isotope, fit.signature());
                fit.flag(flags);
            } catch (MethodFailure failure) {
                String reason = failure.getMessage()
                        + (rows.length < measured.length
                                ? " Samples left out as implausible: " + (measured.length - rows.length)
                                        + ". Check the columns' units."
                                : "");
                failures.add(reason);
                flags.add(Flag.of("no-" + isotope.id + "-signature", reason));
            }
        }
        if (signatures.isEmpty()) {
            throw new MethodFailure(
                    failures.isEmpty()
                            ? "No sample has ch4_ppm together with d13c_permil or d2h_permil. Check start and end, and the dataset's columns."
                            : String.join(" ", failures));
        }
        progress.report(1, "done");
        return new KeelingDiagnostics(signatures.get(Isotope.CARBON), signatures.get(Isotope.HYDROGEN), flags.missed());
    }
}
