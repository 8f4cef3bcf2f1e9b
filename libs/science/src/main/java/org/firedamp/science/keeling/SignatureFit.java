package org.firedamp.science.keeling;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.track.TimeSpan;

/** The Keeling plot of one ratio. */
final class SignatureFit {
    private static final int FEWEST_SAMPLES = 3;
    private static final double NARROW_RANGE_PPM = 0.5;

    /** A range of methane under this many of its errors is noise, through which any line can be drawn. */
    private static final double LEAST_RANGE_ERRORS = 10;

    private static final int DRAWN_POINTS = 1000;
    private static final int LINE_POINTS = 21;

    private final Isotope isotope;
    private final KeelingSettings settings;
    private final double errorPermil;
    private final boolean errorsKnown;
    private final double[] timeS;
    private final List<YorkLine.Point> points;
    private final Set<Integer> outliers;
    private final int[] fittedRows;
    private final List<YorkLine.Point> fitted;
    private final YorkLine line;
    private final LineError error;

    /**
     * Fits these rows, which are in order of time.
     *
     * @throws MethodFailure if they fix no line
     */
    SignatureFit(Isotope isotope, IsotopeSamples samples, int[] rows, KeelingSettings settings) {
        this.isotope = isotope;
        this.settings = settings;
        if (rows.length < FEWEST_SAMPLES) {
            throw new MethodFailure("A line and its error take " + FEWEST_SAMPLES + " samples with both methane and "
                    + isotope.symbol + ", and there are " + rows.length + ". Add samples, or check start and end.");
        }
        errorsKnown = settings.errorPermil(isotope) != null;
        errorPermil = Objects.requireNonNullElse(settings.errorPermil(isotope), isotope.nominalErrorPermil);
        timeS = Arrays.stream(rows).mapToDouble(row -> samples.timeS()[row]).toArray();
        points = Arrays.stream(rows)
                .mapToObj(row -> new YorkLine.Point(
                        1 / samples.ch4Ppm()[row],
                        samples.permil(isotope)[row],
                        settings.ch4ErrorPpm() / Math.pow(samples.ch4Ppm()[row], 2),
                        errorPermil))
                .toList();
        outliers = Outliers.among(points, errorsKnown);
        fittedRows = IntStream.range(0, rows.length)
                .filter(i -> settings.keepOutliers() || !outliers.contains(i))
                .toArray();
        fitted = Arrays.stream(fittedRows).mapToObj(points::get).toList();
        line = YorkLine.through(fitted)
                .filter(any -> highestPpm() - lowestPpm() > Math.max(1e-3, LEAST_RANGE_ERRORS * settings.ch4ErrorPpm()))
                .orElseThrow(() -> new MethodFailure(String.format(
                        Locale.ROOT,
                        "The samples of %s hold only %.3f to %.3f ppm of methane, too small a range to fix a line. Add samples from inside the plume"
                                + " and from clean air, or check ch4ErrorPpm.",
                        isotope.symbol,
                        lowestPpm(),
                        highestPpm())));
        error = new LineError(line, fitted, errorsKnown, settings.calibrationPermil(isotope));
    }

    private double lowestPpm() {
        return 1 / fitted.stream().mapToDouble(YorkLine.Point::x).max().orElseThrow();
    }

    private double highestPpm() {
        return 1 / fitted.stream().mapToDouble(YorkLine.Point::x).min().orElseThrow();
    }

    KeelingDiagnostics.Signature signature() {
        double lower = line.intercept() - error.reach(0);
        double upper = line.intercept() + error.reach(0);
        String verdict = upper < isotope.coalLowerPermil || lower > isotope.coalUpperPermil
                ? "outside"
                : lower >= isotope.coalLowerPermil && upper <= isotope.coalUpperPermil ? "inside" : "overlaps";
        double[] x = IntStream.range(0, LINE_POINTS)
                .mapToDouble(i -> i / (LINE_POINTS - 1.0) / lowestPpm())
                .toArray();
        return new KeelingDiagnostics.Signature(
                line.intercept(),
                error.sigma(0),
                lower,
                upper,
                line.slope(),
                line.errorAt(0),
                line.chiSquare() / (fitted.size() - 2),
                fitted.size(),
                outliers.size(),
                TimeSpan.instant(timeS[fittedRows[0]]),
                TimeSpan.instant(timeS[fittedRows[fittedRows.length - 1]]),
                lowestPpm(),
                highestPpm(),
                new KeelingDiagnostics.Reference(isotope.coalLowerPermil, isotope.coalUpperPermil, verdict),
                drawn(),
                new KeelingDiagnostics.Line(
                        x,
                        Arrays.stream(x).map(line::at).toArray(),
                        Arrays.stream(x)
                                .map(at -> line.at(at) - error.reach(at))
                                .toArray(),
                        Arrays.stream(x)
                                .map(at -> line.at(at) + error.reach(at))
                                .toArray()));
    }

    /** The richest sample of every other block stands for it, since a long series is mostly background. */
    private KeelingDiagnostics.Points drawn() {
        int block = (points.size() + DRAWN_POINTS - 1) / DRAWN_POINTS;
        int[] rows = IntStream.iterate(0, first -> first < points.size(), first -> first + block)
                .map(first -> first / block % 2 == 0
                        ? first
                        : IntStream.range(first, Math.min(points.size(), first + block))
                                .reduce((a, b) ->
                                        points.get(b).x() < points.get(a).x() ? b : a)
                                .orElseThrow())
                .toArray();
        boolean[] outlier = new boolean[rows.length];
        IntStream.range(0, rows.length).forEach(i -> outlier[i] = outliers.contains(rows[i]));
        List<YorkLine.Point> drawn = Arrays.stream(rows).mapToObj(points::get).toList();
        return new KeelingDiagnostics.Points(
                Arrays.stream(rows)
                        .mapToObj(row -> TimeSpan.instant(timeS[row]))
                        .toList(),
                drawn.stream().mapToDouble(YorkLine.Point::x).toArray(),
                drawn.stream().mapToDouble(YorkLine.Point::xError).toArray(),
                drawn.stream().mapToDouble(YorkLine.Point::y).toArray(),
                errorsKnown ? errorPermil : errorPermil * error.scale,
                outlier);
    }

    void flag(Criteria flags) {
        String name = isotope.symbol + ": ";
        flags.under(
                "few-samples",
                name + "so few samples can show neither an outlier nor a second source.",
                points.size(),
                5,
                "samples");
        flags.under(
                "small-methane-range",
                name + "methane varies little, so a small change of the background moves the intercept far.",
                highestPpm() - lowestPpm(),
                NARROW_RANGE_PPM,
                "ppm");
        if (!outliers.isEmpty()) {
            String effect = settings.keepOutliers()
                    ? "are in the fit, as keepOutliers asks."
                    : "were left out."
                            + YorkLine.through(points)
                                    .map(all -> String.format(
                                            Locale.ROOT, " With them the intercept is %.1f ‰.", all.intercept()))
                                    .orElse("");
            flags.over(
                    "outliers",
                    name + "this many samples lie off the line of the others, and " + effect,
                    outliers.size(),
                    0,
                    "samples");
        }
        if (errorsKnown && error.chance < 0.01) {
            flags.add(new Flag(
                    "excess-scatter",
                    name
                            + "the samples scatter by this many times their errors, and the interval is widened. Sources may be mixed, or the background changing.",
                    error.scale,
                    null,
                    null));
        }
        if (fitted.stream().anyMatch(point -> line.pull(point, point.x()) > 0.98 && line.pull(point, 0) > 1)) {
            flags.add(Flag.of(
                    "one-sample-decides", name + "the intercept rests on one rich sample, which no other can check."));
        }
        flags.over(
                "imprecise-signature",
                name + "the interval is wider than the whole range of Silesian coal, so it cannot tell sources apart.",
                2 * error.reach(0),
                isotope.coalUpperPermil - isotope.coalLowerPermil,
                "permil");
        flags.over(
                "long-period",
                name + "the samples span more than a day, over which the background changes. Choose start and end.",
                (timeS[timeS.length - 1] - timeS[0]) / 3600,
                24,
                "h");
    }
}
