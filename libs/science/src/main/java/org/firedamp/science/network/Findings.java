package org.firedamp.science.network;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Budget;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.track.TimeSpan;

/** Turns a fit into estimates, flags and diagnostics. */
final class Findings {
    private static final String NOT_INFORMED = "not-informed";
    private static final double LEAST_KERNEL = 0.5;
    private static final double MOST_ERROR_PERCENT = 50;
    private static final double MOST_UNSEEN_PERCENT = 10;
    private static final double MOST_CHI_SQUARE = 3;
    private static final double MOST_NEIGHBOURS_PERCENT = 5;
    private static final int MOST_POINTS = 2000;
    private static final int MOST_KERNELS = 200;

    private final Fit fit;
    private final Prior prior;
    private final Posterior posterior;
    private final List<Difference> rows;
    private final List<int[]> groups;
    private final List<NetworkDiagnostics.Misfit> misfits;
    private final Runnable tick;

    Findings(Fit fit, Prior prior, Visibility visibility, InversionSettings settings, Runnable tick) {
        this.fit = fit;
        this.prior = prior;
        this.tick = tick;
        rows = fit.rows();
        posterior = new Posterior(fit, prior, visibility, settings);
        groups = visibility.groups(
                IntStream.range(0, prior.size()).filter(posterior::isSeen).toArray());
        misfits = Misfits.of(fit);
    }

    /** The flags of the inputs go on every estimate. */
    List<RateEstimate> estimates(List<Flag> ofInputs) {
        List<Flag> common = new ArrayList<>(ofInputs);
        common.addAll(fitFlags());
        List<RateEstimate> estimates = new ArrayList<>();
        estimates.add(estimate(prior.targetIndices(), common));
        for (int source = 0; prior.targets() > 1 && source < prior.targets(); source++) {
            estimates.add(estimate(new int[] {source}, common));
        }
        return estimates;
    }

    NetworkDiagnostics diagnostics(String transport, int members, List<NetworkDiagnostics.StationUse> stations) {
        Budget total = posterior.of(prior.targetIndices()).budget();
        return new NetworkDiagnostics(
                transport,
                members,
                stations,
                fit.days().stream().flatMap(day -> pairs(day).stream()).toList(),
                series(),
                fit.lambda(),
                fit.lambdaOrigin(),
                fit.curve().points(),
                posterior.kernels().getTrace(),
                posterior.reducedChiSquare(),
                IntStream.range(0, prior.size()).mapToObj(this::shaft).toList(),
                prior.size() > MOST_KERNELS
                        ? List.of()
                        : Arrays.stream(posterior.kernels().getData())
                                .map(row -> Arrays.stream(row).boxed().toList())
                                .toList(),
                groups.stream().map(this::group).toList(),
                prior.ids(IntStream.range(0, prior.targets())
                        .filter(j -> !posterior.isSeen(j))
                        .toArray()),
                misfits,
                new NetworkDiagnostics.Errors(
                        total.instrumentKgPerHour(),
                        total.backgroundKgPerHour(),
                        Math.hypot(
                                Math.hypot(total.windSpeedKgPerHour(), total.windDirectionKgPerHour()),
                                total.turbulenceKgPerHour()),
                        Math.hypot(total.extrapolationKgPerHour(), total.attributionKgPerHour())),
                PaperRecipe.of(fit, prior, tick));
    }

    private RateEstimate estimate(int[] sources, List<Flag> common) {
        tick.run();
        Posterior.Sum sum = posterior.of(sources);
        List<Flag> flags = new ArrayList<>(flags(sources, sum));
        flags.addAll(common);
        return new RateEstimate(
                prior.ids(sources),
                start(rows),
                end(rows),
                sum.kgPerHour(),
                sum.budget().sigmaKgPerHour(),
                sum.interval().lowerKgPerHour(),
                sum.interval().upperKgPerHour(),
                sum.budget(),
                flags);
    }

    private List<Flag> flags(int[] sources, Posterior.Sum sum) {
        Criteria criteria = new Criteria();
        // A plume that the model puts in the wrong place is fitted as no emission, with a narrow interval.
        criteria.over(
                NOT_INFORMED,
                "The model does not explain the data, so this is neither a measurement nor an upper limit. Check the"
                        + " wind's direction and the prior's positions, and look for a source that the prior lacks.",
                posterior.reducedChiSquare(),
                MOST_CHI_SQUARE,
                null);
        // Unseen sources follow the common scale, which gives a sum of them a kernel that it has not earned.
        double informed = Math.min(sum.kernel() / Math.max(1, sum.kernel() + sum.crosstalk()), 1 - sum.unseenShare());
        if (criteria.missed().isEmpty()) {
            criteria.under(
                    NOT_INFORMED,
                    "The data hardly tells this rate from the prior or from other sources' methane. It is not a measurement.",
                    informed,
                    LEAST_KERNEL,
                    null);
        }
        if (criteria.missed().isEmpty()) {
            criteria.over(
                    NOT_INFORMED,
                    "The error is so large a share of the rate and of its prior that the data adds nothing to the prior.",
                    100 * sum.relativeError(),
                    MOST_ERROR_PERCENT,
                    "%");
        }
        boolean measured = criteria.missed().isEmpty();
        if (sum.unseenShare() == 1) {
            criteria.add(Flag.of("not-seen", "The plume reached no station while there was a background."));
        } else {
            criteria.over(
                    "partly-seen",
                    "The plumes of this share of the prior reached no station. Their rates are extrapolated.",
                    100 * sum.unseenShare(),
                    MOST_UNSEEN_PERCENT,
                    "%");
        }
        List<Integer> own = IntStream.of(sources).boxed().toList();
        int[] alike = groups.stream()
                .filter(group -> IntStream.of(group).anyMatch(own::contains))
                .flatMapToInt(IntStream::of)
                .filter(j -> !own.contains(j))
                .toArray();
        if (alike.length > 0) {
            criteria.add(Flag.of(
                    "not-separable",
                    "The stations cannot tell this from " + String.join(", ", prior.ids(alike)) + "."));
        }
        if (measured && sum.interval().lowerKgPerHour() == 0) {
            criteria.add(Flag.of("upper-limit", "No emission stands out from the errors. Read the upper limit."));
        }
        return criteria.missed();
    }

    private List<Flag> fitFlags() {
        Criteria criteria = new Criteria();
        criteria.over(
                "poor-fit",
                "The model does not follow the measurements, and the errors were widened. Check the winds and"
                        + " look for a source that the prior lacks.",
                posterior.reducedChiSquare(),
                MOST_CHI_SQUARE,
                null);
        criteria.over(
                "periods-not-fitted",
                "The model cannot fit some hours: see misfits in the diagnostics. excludePeriods leaves them out.",
                misfits.size(),
                0,
                "h");
        double[] ofNeighbours = prior.spreadKgPerHour().clone();
        Arrays.fill(ofNeighbours, 0, prior.targets(), 0);
        criteria.over(
                "neighbours-in-view",
                "Registered neighbours may add this share of the enhancement. They were fitted and left out.",
                100 * enhancementPpb(ofNeighbours) / enhancementPpb(prior.spreadKgPerHour()),
                MOST_NEIGHBOURS_PERCENT,
                "%");
        return criteria.missed();
    }

    private double enhancementPpb(double[] kgPerHour) {
        return rows.stream()
                .mapToDouble(row -> Math.abs(row.modelledPpb(0, kgPerHour)))
                .sum();
    }

    private NetworkDiagnostics.Shaft shaft(int j) {
        return new NetworkDiagnostics.Shaft(
                prior.unknowns().get(j).id(),
                j >= prior.targets(),
                prior.kgPerHour()[j],
                fit.kgPerHour()[j],
                posterior.kernels().getEntry(j, j),
                posterior.isSeen(j));
    }

    private NetworkDiagnostics.Group group(int[] sources) {
        Posterior.Sum sum = posterior.of(sources);
        return new NetworkDiagnostics.Group(
                prior.ids(sources), sum.kgPerHour(), sum.budget().sigmaKgPerHour(), sum.kernel());
    }

    private List<NetworkDiagnostics.Point> series() {
        int stride = (rows.size() + MOST_POINTS - 1) / MOST_POINTS;
        return IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
                .mapToObj(rows::get)
                .map(row -> new NetworkDiagnostics.Point(
                        TimeSpan.instant(row.timeS()),
                        row.downwind().name(),
                        row.enhancementPpb(),
                        row.modelledPpb(0, fit.kgPerHour()),
                        row.modelledPpb(0, prior.kgPerHour())))
                .toList();
    }

    private static List<NetworkDiagnostics.Pair> pairs(List<Difference> day) {
        return day.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.downwind().name(), row.upwind().name()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(pair -> new NetworkDiagnostics.Pair(
                        pair.get(0).downwind().name(),
                        pair.get(0).upwind().name(),
                        start(pair),
                        end(pair),
                        pair.size(),
                        pair.stream().mapToDouble(Difference::travelS).average().orElseThrow()))
                .toList();
    }

    private static Instant start(List<Difference> rows) {
        return TimeSpan.instant(Station.slotOf(times(rows).getMin()) * Station.MEAN_S);
    }

    private static Instant end(List<Difference> rows) {
        return TimeSpan.instant((Station.slotOf(times(rows).getMax()) + 1) * Station.MEAN_S);
    }

    private static DoubleSummaryStatistics times(List<Difference> rows) {
        return rows.stream().mapToDouble(Difference::timeS).summaryStatistics();
    }
}
