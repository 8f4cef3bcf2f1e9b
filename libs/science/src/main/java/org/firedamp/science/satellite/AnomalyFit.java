package org.firedamp.science.satellite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;

/** The slope of the observed anomaly on that modelled for 1 kg/h, which is the rate, and the same with choices changed. */
final class AnomalyFit {
    static final int FEWEST_SECTOR_DAYS = 5;
    private static final int FEWEST_CELLS = 10;

    private static final double SURFACE_WIND_M = 10;

    /** A mixed layer moves with the wind at 1/e of its depth, so these stand for layers from 270 to 1360 m deep. */
    private static final double LOW_WIND_RATIO = 100.0 / 330;

    private static final double HIGH_WIND_RATIO = 500.0 / 330;

    final Overpasses data;
    final double axisDeg;
    final Sectors sectors;

    /** Each entry's enhancement for 1 kg/h, before the background is taken off. */
    final double[] plumePpb;

    final double[] observedAnomaly;
    final double[] modelledAnomaly;
    final double rateKgPerHour;
    final FitError error;
    final Sensitivities sensitivities;

    /** What the neighbours that the prior holds would have added to the rate. */
    final double neighboursKgPerHour;

    /** What the other neighbours would add, as a share of the rate, if each emitted as much as an average source. */
    final double unratedNeighboursShare;

    private final AnomalySettings settings;
    private final Background background;
    private final Cones priorCones;
    private final double[] neighboursPpb;
    private final double[] observed;
    private final double[] modelled;

    /** For each entry, how far one more ppb in one of its soundings moves the rate, the background's fit included. */
    private final double[] gain;

    AnomalyFit(Basin basin, Overpasses data, AnomalySettings settings, Progress progress) {
        this.data = data;
        this.settings = settings;
        DailyMeans means = data.means();
        Double givenAxisDeg = settings.sectorAxisDeg();
        axisDeg = givenAxisDeg == null ? Sectors.prevailingAxisDeg(data.dailyWinds()) : givenAxisDeg;
        sectors = sectorsAround(axisDeg, 180);
        requireBothSectors();
        background = new Background(means);

        double coneDeg = settings.coneDeg();
        List<Cones> cones = cones(
                basin,
                List.of(
                        new Cones.Plumes(basin.shares(), coneDeg),
                        new Cones.Plumes(basin.shares(), coneDeg * 2 / 3),
                        new Cones.Plumes(basin.shares(), coneDeg * 4 / 3),
                        new Cones.Plumes(basin.evenerShares(), coneDeg)),
                WindAssignedAnomaly.part(progress, 0, 0.4));
        List<Cones.Hours> winds = data.hoursAt(settings.windHeightM(), settings);
        priorCones = cones.get(0);
        plumePpb = priorCones.field(means, winds);
        modelled = background.removeFrom(plumePpb.clone());
        modelledAnomaly = sectors.anomaly(modelled);
        if (!(sectors.product(modelledAnomaly, modelledAnomaly) > 0)) {
            throw new MethodFailure("No sounding lies downwind of the sources. Add datasets that cover them.");
        }

        progress.report(0.5, "removing the background");
        gain = background.removeFrom(sectors.gain(modelledAnomaly));
        observed = means.xch4Ppb().clone();
        if (basin.places().size() > basin.sources().size()) {
            List<Cones> others = cones(
                    basin,
                    List.of(
                            new Cones.Plumes(basin.ratedNeighboursKgPerHour(), coneDeg),
                            new Cones.Plumes(basin.unratedNeighbourShares(), coneDeg)),
                    WindAssignedAnomaly.part(progress, 0.5, 0.7));
            neighboursPpb = others.get(0).field(means, winds);
            for (int i = 0; i < observed.length; i++) {
                observed[i] -= neighboursPpb[i];
            }
            neighboursKgPerHour = rateOf(neighboursPpb);
            unratedNeighboursShare = rateOf(others.get(1).field(means, winds));
        } else {
            neighboursPpb = new double[0];
            neighboursKgPerHour = 0;
            unratedNeighboursShare = 0;
        }
        observedAnomaly = sectors.anomaly(background.removeFrom(observed));
        rateKgPerHour = sectors.slope(observedAnomaly, modelledAnomaly);
        error = FitError.of(means, observed, modelled, gain, rateKgPerHour);

        progress.report(0.8, "running the sensitivities");
        sensitivities = new Sensitivities(
                rateKgPerHour,
                refitAt(SURFACE_WIND_M, cones.get(0)),
                refitAt(settings.windHeightM() * LOW_WIND_RATIO, cones.get(0)),
                refitAt(settings.windHeightM() * HIGH_WIND_RATIO, cones.get(0)),
                otherSectors(),
                List.of(
                        refit(label("cone of %.0f°", coneDeg * 2 / 3), cones.get(1), winds),
                        refit(label("cone of %.0f°", coneDeg * 4 / 3), cones.get(2), winds)),
                refit("evener prior", cones.get(3), winds));
    }

    Slope slope() {
        return new Slope(rateKgPerHour, error, neighboursKgPerHour);
    }

    /** The fit with every wind turned. The sectors turn with the winds, so they hold the same days. */
    Optional<Slope> turned(int clockwiseDeg) {
        List<Cones.Hours> winds = data.hoursAt(settings.windHeightM(), settings).stream()
                .map(hours -> hours.turned(clockwiseDeg))
                .toList();
        double[] plumes = background.removeFrom(priorCones.field(data.means(), winds));
        double[] anomaly = sectors.anomaly(plumes);
        if (!(sectors.product(anomaly, anomaly) > 0)) {
            return Optional.empty();
        }
        double[] turnedGain = background.removeFrom(sectors.gain(anomaly));
        double rate = sectors.slope(observedAnomaly, anomaly);
        return Optional.of(new Slope(
                rate,
                FitError.of(data.means(), observed, plumes, turnedGain, rate),
                rateOf(neighboursPpb, turnedGain)));
    }

    private void requireBothSectors() {
        if (Math.min(sectors.days(0), sectors.days(1)) < FEWEST_SECTOR_DAYS) {
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "The wind came from one sector only: from around %.0f° on %d days, and from the opposite side on %d."
                            + " The anomaly needs %d days of each. Add days with other winds, or change sectorAxisDeg.",
                    axisDeg,
                    sectors.days(0),
                    sectors.days(1),
                    FEWEST_SECTOR_DAYS));
        }
        if (!isUsable(sectors)) {
            throw new MethodFailure("Too few soundings: " + sectors.fittedCells().length + " cells have "
                    + settings.minCellSoundings() + " or more, with some under each wind, and the fit needs "
                    + FEWEST_CELLS + ". Add datasets, or raise cellDeg.");
        }
    }

    private static boolean isUsable(Sectors split) {
        return Math.min(split.days(0), split.days(1)) >= FEWEST_SECTOR_DAYS
                && split.fittedCells().length >= FEWEST_CELLS;
    }

    private Sectors sectorsAround(double middleDeg, double widthDeg) {
        return new Sectors(data.means(), data.dailyWinds(), middleDeg, widthDeg, settings.minCellSoundings());
    }

    private List<Cones> cones(Basin basin, List<Cones.Plumes> plumes, Progress progress) {
        List<Cell> cells = data.means().cells();
        double[] ppbPerKgPerM2 = cells.stream()
                .mapToDouble(cell -> data.ground().ppbPerKgPerM2(cell, settings))
                .toArray();
        return Cones.of(
                plumes, basin.places(), cells, ppbPerKgPerM2, data.region().cellSideM(), progress);
    }

    /** The rate that the fit would read from these enhancements. */
    private double rateOf(double[] field) {
        return rateOf(field, gain);
    }

    private double rateOf(double[] field, double[] byGain) {
        double[] count = data.means().count();
        double sum = 0;
        for (int i = 0; i < field.length; i++) {
            sum += count[i] * byGain[i] * field[i];
        }
        return sum;
    }

    private AnomalyDiagnostics.Sensitivity refitAt(double heightM, Cones cones) {
        return refit(label("wind at %.0f m", heightM), cones, data.hoursAt(heightM, settings));
    }

    /** The rate at which these other plumes would have given the slope that was found; zero if none would. */
    private AnomalyDiagnostics.Sensitivity refit(String name, Cones cones, List<Cones.Hours> winds) {
        double response = rateOf(cones.field(data.means(), winds));
        return new AnomalyDiagnostics.Sensitivity(name, response > 0 ? rateKgPerHour / response : 0);
    }

    /** The paper's sections 3.3.2 and 3.3.3. A split with too few days on one side is not run. */
    private List<AnomalyDiagnostics.Sensitivity> otherSectors() {
        List<AnomalyDiagnostics.Sensitivity> runs = new ArrayList<>();
        double narrowSum = 0;
        int narrowDays = 0;
        for (int turnDeg : new int[] {0, 90}) {
            Sectors narrow = sectorsAround(axisDeg + turnDeg, 90);
            double rate = rateUnder(narrow);
            if (Double.isFinite(rate)) {
                narrowSum += rate * (narrow.days(0) + narrow.days(1));
                narrowDays += narrow.days(0) + narrow.days(1);
            }
        }
        if (narrowDays > 0) {
            runs.add(new AnomalyDiagnostics.Sensitivity("narrow sectors", narrowSum / narrowDays));
        }
        for (int turnDeg : new int[] {-45, 45}) {
            double rate = rateUnder(sectorsAround(axisDeg + turnDeg, 180));
            if (Double.isFinite(rate)) {
                runs.add(new AnomalyDiagnostics.Sensitivity(
                        label("sectors around %.0f°", (axisDeg + turnDeg + 180) % 180), rate));
            }
        }
        return runs;
    }

    private double rateUnder(Sectors split) {
        return isUsable(split) ? split.slope(split.anomaly(observed), split.anomaly(modelled)) : Double.NaN;
    }

    private static String label(String format, double value) {
        return String.format(Locale.ROOT, format, value);
    }
}
