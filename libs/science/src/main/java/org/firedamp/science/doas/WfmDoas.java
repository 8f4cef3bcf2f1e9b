package org.firedamp.science.doas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.firedamp.science.column.ColumnTrack;
import org.firedamp.science.doas.SpectrumFit.Fitted;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.track.TimeSpan;

/** Column anomalies from the ratio of methane's scaling factor to carbon dioxide's (Krautwurst et al. 2021, Eq. A1). */
public final class WfmDoas {
    private static final int BATCH = 200;
    private static final int MOST_FITS_SHOWN = 1000;
    private static final int FEWEST_SPECTRA = 3;

    /** A residual under this is perfect for any real instrument, whatever the other spectra's is. */
    private static final double NEGLIGIBLE_RESIDUAL = 1e-3;

    private WfmDoas() {}

    /**
     * Retrieves one flight's spectra.
     *
     * @param id names the flight in the track and in messages
     * @throws MethodFailure where the spectra and the table allow no honest columns
     */
    public static Retrieval retrieve(
            String id, List<Spectrum> all, WeightingTable table, DoasSettings settings, Progress progress) {
        Double columnMolecCm2 = settings.backgroundColumnMolecCm2();
        Double conversion = settings.conversionFactor();
        if (columnMolecCm2 == null || conversion == null) {
            throw new MethodFailure(
                    "Give backgroundColumnMolecCm2 and conversionFactor. Both scale every column, and both"
                            + " come from the model that made the table: its methane column (about 3.8e19), and one over its averaging"
                            + " kernel below the aircraft (0.69 for MAMAP at 3 km).");
        }
        List<Spectrum> spectra = all.stream()
                .filter(spectrum -> settings.start() == null || spectrum.timeS() >= TimeSpan.seconds(settings.start()))
                .filter(spectrum -> settings.end() == null || spectrum.timeS() <= TimeSpan.seconds(settings.end()))
                .sorted(Comparator.comparingDouble(Spectrum::timeS))
                .toList();
        Map<String, Integer> leftOut = new TreeMap<>();
        List<Fitted> fits = withoutPoorOnes(fitAll(spectra, table, settings, leftOut, progress), settings, leftOut);
        if (fits.size() < FEWEST_SPECTRA) {
            throw new MethodFailure("Only " + fits.size() + " of the " + spectra.size() + " spectra of " + id
                    + " between start and end could be fitted"
                    + leftOut.entrySet().stream()
                            .map(reason -> "; " + reason.getKey() + " (" + reason.getValue() + ")")
                            .collect(Collectors.joining())
                    + ". The table holds " + table.describe() + ".");
        }
        double unexplained = median(fits, fit -> fit.residual() / fit.absorption());
        if (unexplained > 0.3) {
            throw new MethodFailure("The table does not describe the spectra of " + id + ": the fits leave "
                    + Math.round(100 * unexplained)
                    + " % of the lines' depth. Check its wavelengths and its slit function.");
        }
        double[] ratios = each(fits, Fitted::ratio);
        double noise = 1.4826
                / Math.sqrt(2)
                * new Median()
                        .evaluate(IntStream.range(1, ratios.length)
                                .mapToDouble(i -> Math.abs(ratios[i] - ratios[i - 1]))
                                .toArray());
        double background =
                settings.backgroundSpans().isEmpty() ? commonest(ratios, noise) : meanInSpans(fits, settings);
        double scale = columnMolecCm2 * conversion;
        int stride = (fits.size() - 1) / MOST_FITS_SHOWN + 1;
        return new Retrieval(
                new ColumnTrack(
                        id,
                        each(fits, fit -> fit.spectrum().timeS()),
                        each(fits, fit -> fit.spectrum().lat()),
                        each(fits, fit -> fit.spectrum().lon()),
                        each(fits, fit -> (fit.ratio() / background - 1) * scale)),
                new Retrieval.Diagnostics(
                        id,
                        spectra.size(),
                        fits.size(),
                        leftOut.entrySet().stream()
                                .map(reason -> new Retrieval.LeftOut(reason.getKey(), reason.getValue()))
                                .toList(),
                        background,
                        scale * noise / background,
                        scale * median(fits, Fitted::ratioError),
                        100 * median(fits, Fitted::residual),
                        median(fits, Fitted::shiftNm),
                        flags(fits, spectra.size(), background, conversion * noise / background),
                        IntStream.iterate(0, i -> i < fits.size(), i -> i + stride)
                                .mapToObj(fits::get)
                                .map(fit -> new Retrieval.Fit(
                                        TimeSpan.instant(fit.spectrum().timeS()),
                                        fit.ch4(),
                                        fit.co2(),
                                        fit.shiftNm(),
                                        100 * fit.residual()))
                                .toList(),
                        SpectrumFit.shown(
                                Collections.max(fits, Comparator.comparingDouble(Fitted::ratio)), table, settings)));
    }

    private static List<Fitted> fitAll(
            List<Spectrum> spectra,
            WeightingTable table,
            DoasSettings settings,
            Map<String, Integer> leftOut,
            Progress progress) {
        List<Fitted> fits = new ArrayList<>();
        for (int first = 0; first < spectra.size(); first += BATCH) {
            progress.report((double) first / spectra.size(), "fitting spectra");
            for (SpectrumFit.Outcome outcome :
                    spectra.subList(first, Math.min(spectra.size(), first + BATCH)).parallelStream()
                            .map(spectrum -> SpectrumFit.of(spectrum, table, settings))
                            .toList()) {
                if (outcome instanceof Fitted fit) {
                    fits.add(fit);
                } else if (outcome instanceof SpectrumFit.Refused refused) {
                    leftOut.merge(refused.reason(), 1, Integer::sum);
                }
            }
        }
        return fits;
    }

    /** Water and cloud shadow return little light, which shows as a large residual. */
    private static List<Fitted> withoutPoorOnes(
            List<Fitted> fits, DoasSettings settings, Map<String, Integer> leftOut) {
        double limit = Math.max(NEGLIGIBLE_RESIDUAL, settings.maxResidualRatio() * median(fits, Fitted::residual));
        List<Fitted> good = fits.stream().filter(fit -> fit.residual() <= limit).toList();
        if (good.size() < fits.size()) {
            leftOut.put("a residual over maxResidualRatio times the median", fits.size() - good.size());
        }
        return good;
    }

    /** The mean of the ratios that crowd around the median. Plumes, which lie to one side of it, drop out. */
    private static double commonest(double[] ratios, double noise) {
        double centre = new Median().evaluate(ratios);
        for (int round = 0; round < 20; round++) {
            double last = centre;
            centre = Arrays.stream(ratios)
                    .filter(ratio -> Math.abs(ratio - last) <= 2 * noise)
                    .average()
                    .orElse(last);
        }
        return centre;
    }

    private static double meanInSpans(List<Fitted> fits, DoasSettings settings) {
        return fits.stream()
                .filter(fit -> settings.backgroundSpans().stream()
                        .anyMatch(span -> fit.spectrum().timeS() >= TimeSpan.seconds(span.start())
                                && fit.spectrum().timeS() <= TimeSpan.seconds(span.end())))
                .mapToDouble(Fitted::ratio)
                .average()
                .orElseThrow(
                        () -> new MethodFailure("No fitted spectrum lies in backgroundSpans. Correct or remove them."));
    }

    private static List<Flag> flags(List<Fitted> fits, int spectra, double background, double precision) {
        Criteria criteria = new Criteria();
        criteria.over(
                "spectra-left-out",
                "Many spectra could not be fitted. The retrieval's leftOut says why.",
                100.0 * (spectra - fits.size()) / spectra,
                10,
                "%");
        criteria.over(
                "noisy-columns",
                "One column is less precise than the paper's instrument at its worst.",
                100 * precision,
                0.4,
                "%");
        criteria.over(
                "table-mismatch",
                "The gases' background is far from the table's, so backgroundColumnMolecCm2 and the columns are off by as much.",
                100 * Math.max(Math.abs(background - 1), Math.abs(median(fits, Fitted::co2) - 1)),
                5,
                "%");
        criteria.over(
                "strong-enhancement",
                "The fit is linear, and reads so strong a plume too low.",
                100 * (Arrays.stream(each(fits, Fitted::ratio)).max().orElseThrow() / background - 1),
                20,
                "%");
        return criteria.missed();
    }

    private static double[] each(List<Fitted> fits, ToDoubleFunction<Fitted> value) {
        return fits.stream().mapToDouble(value).toArray();
    }

    private static double median(List<Fitted> fits, ToDoubleFunction<Fitted> value) {
        return new Median().evaluate(each(fits, value));
    }
}
