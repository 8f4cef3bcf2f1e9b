package org.firedamp.science.network;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.firedamp.science.estimate.Flag;

/** What one station reads above another while the model has next to no plume there. A fit takes it for emission. */
record StationOffset(String downwind, String upwind, double ppb, double limitPpb) {
    private static final double QUIET_SHARE_OF_PEAK = 0.1;
    private static final int FEWEST_MEANS = 3;
    private static final double SIGMAS = 3;

    /** The largest offset of any pair, if it is more than the stated errors allow. */
    static Optional<StationOffset> of(Fit fit, Prior prior, ErrorLevels levels) {
        // The prior says when it is quiet, since a fit near zero has no peak.
        double[] pattern = prior.spreadKgPerHour();
        List<Difference> rows = fit.rows();
        double peakPpb = rows.stream()
                .mapToDouble(row -> row.modelledPpb(0, pattern))
                .max()
                .orElseThrow();
        // An offset within the background's own error says nothing of the instruments.
        double limitPpb = SIGMAS * Math.max(levels.calibrationPpb(), levels.backgroundPpb());
        return rows.stream()
                .filter(row -> Math.abs(row.modelledPpb(0, pattern)) < QUIET_SHARE_OF_PEAK * peakPpb)
                .collect(Collectors.groupingBy(
                        row -> List.of(row.downwind().name(), row.upwind().name())))
                .values()
                .stream()
                .filter(quiet -> quiet.size() >= FEWEST_MEANS)
                .map(quiet -> new StationOffset(
                        quiet.get(0).downwind().name(),
                        quiet.get(0).upwind().name(),
                        quiet.stream()
                                .mapToDouble(row -> row.enhancementPpb() - row.modelledPpb(0, fit.kgPerHour()))
                                .average()
                                .orElseThrow(),
                        limitPpb))
                .filter(offset -> offset.sizePpb() > limitPpb)
                .max(Comparator.comparingDouble(StationOffset::sizePpb));
    }

    double sizePpb() {
        return Math.abs(ppb);
    }

    Flag flag(boolean widened) {
        String message = String.format(
                Locale.ROOT,
                "Where the model has next to no plume, %s reads %.1f ppb %s %s.%s Give calibrationFactors; if the"
                        + " instruments agree, check the wind's direction and look for a source that the prior lacks.",
                downwind,
                sizePpb(),
                ppb > 0 ? "above" : "below",
                upwind,
                widened ? " The calibration error was widened to that." : "");
        return new Flag("station-offset", message, sizePpb(), limitPpb, "ppb");
    }
}
