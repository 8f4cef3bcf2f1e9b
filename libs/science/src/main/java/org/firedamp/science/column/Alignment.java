package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Progress;

/**
 * Finds how the plumes lie on the tracks of one flight. They share a spread and a turn from the measured wind, and
 * meander from track to track. Costs are in units of χ².
 */
final class Alignment {
    static final double WIDEST_SPREAD = 0.25;

    private static final double MEANDER_DEG = 3.5;
    private static final double WIDEST_SWING_DEG = 18;
    private static final int DRAWS = 40;
    private static final double TURN_STEP_DEG = 1.5;
    private static final int TURNS = 41;
    private static final int SPREADS = 7;
    private static final double SPREAD_STEP = 1.39;
    private static final double LOG_SPREAD_ERROR = 0.5;

    /** A real plume is no Gaussian, so however strong it is, explaining it is worth no more than this. */
    private static final double WORTH_OF_A_TRACK = 25;

    /** How far one source's plume departs from its neighbours', in direction and in the logarithm of its width. */
    private static final double OWN_TURN_DEG = 1.2;

    private static final double OWN_LOG_SPREAD = 0.2;

    /**
     * One section with its plumes placed.
     *
     * @param draws other fits that the data and the wind allow; they show how sure a split between sources is
     * @param flightTurnDeg the turn that the flight's tracks share
     * @param flightTurnErrorDeg how large that would be by chance
     */
    record Placed(PlumeFit best, Layout layout, List<PlumeFit> draws, double flightTurnDeg, double flightTurnErrorDeg) {
        Section section() {
            return best.section();
        }
    }

    private record Cell(int turn, int spread) {}

    private final List<Section> sections;
    private final List<Site> sites;
    private final List<List<Peak>> peaks = new ArrayList<>();
    private final double turnErrorDeg;

    /** For each cell of the flight's turn and spread: the sum of the tracks' costs, and each track's own best turn. */
    private final double[][] cost = new double[SPREADS][TURNS];

    private final int[][][] ownTurn;

    /** By track, spread and turn: the cost where the registered sources reach every peak, and else infinity. */
    private final double[][][] costWithoutStrays;

    private Alignment(List<Section> sections, List<Site> sites) {
        this.sections = sections;
        this.sites = sites;
        ownTurn = new int[sections.size()][SPREADS][TURNS];
        costWithoutStrays = new double[sections.size()][SPREADS][TURNS];
        // A plume's path bends, so even an exact wind does not point at it.
        turnErrorDeg = Math.hypot(
                3,
                sections.stream()
                        .mapToDouble(section -> section.wind.directionErrorDeg())
                        .average()
                        .orElseThrow());
    }

    static List<Placed> place(List<Section> sections, List<Site> sites, ColumnSettings settings, Progress progress) {
        Alignment alignment = new Alignment(sections, sites);
        for (int track = 0; track < sections.size(); track++) {
            alignment.peaks.add(Peak.findAll(sections.get(track), settings));
            double fraction = 0.8 * track / sections.size();
            alignment.addCosts(track, () -> progress.report(fraction, "finding plumes"));
        }
        return alignment.placed(new SplittableRandom(settings.seed()), progress);
    }

    private static Layout layout(int turn, int spread) {
        return new Layout((turn - (TURNS - 1) / 2.0) * TURN_STEP_DEG, WIDEST_SPREAD / Math.pow(SPREAD_STEP, spread));
    }

    private void addCosts(int track, Runnable heartbeat) {
        Section section = sections.get(track);
        List<Peak> found = peaks.get(track);
        double[] all = Peak.without(section, List.of());
        double[] left = Peak.without(section, found);
        double unit = Math.max(
                2 * Math.pow(section.noiseMolecCm2, 2),
                (Baseline.dot(all, all) - Baseline.dot(left, left)) / WORTH_OF_A_TRACK);
        // An unregistered source has to be granted once for the flight, and its peak fits better than any model.
        double strayCost = 2.5 + 8.0 / sections.size();
        for (int spread = 0; spread < SPREADS; spread++) {
            heartbeat.run();
            double[] own = new double[TURNS];
            for (int turn = 0; turn < TURNS; turn++) {
                Layout layout = layout(turn, spread);
                PlumeFit fit = PlumeFit.of(section, found, sites, site -> layout);
                own[turn] = fit.misfit() / unit
                        + fit.strays().stream()
                                .mapToDouble(stray -> Math.min(strayCost, stray.gain() / unit))
                                .sum();
                costWithoutStrays[track][spread][turn] = fit.strays().isEmpty() ? own[turn] : Double.POSITIVE_INFINITY;
            }
            for (int shared = 0; shared < TURNS; shared++) {
                double least = Double.POSITIVE_INFINITY;
                for (int turn = 0; turn < TURNS; turn++) {
                    double total = own[turn] + Math.pow((turn - shared) * TURN_STEP_DEG / MEANDER_DEG, 2);
                    if (total < least) {
                        least = total;
                        ownTurn[track][spread][shared] = turn;
                    }
                }
                cost[spread][shared] += least;
            }
        }
    }

    private Cell cheapest(Layout expected) {
        return IntStream.range(0, TURNS * SPREADS)
                .mapToObj(index -> new Cell(index % TURNS, index / TURNS))
                .min(Comparator.comparingDouble(cell -> {
                    Layout layout = layout(cell.turn(), cell.spread());
                    return cost[cell.spread()][cell.turn()]
                            + Math.pow((layout.turnDeg() - expected.turnDeg()) / turnErrorDeg, 2)
                            + Math.pow(Math.log(layout.spread() / expected.spread()) / LOG_SPREAD_ERROR, 2);
                }))
                .orElseThrow();
    }

    /** An unregistered source would show on most tracks. A stray on few of them is a plume that swung wide. */
    private Layout layoutOn(int track, Cell cell) {
        int turn = ownTurn[track][cell.spread()][cell.turn()];
        long explained = IntStream.range(0, sections.size())
                .filter(other -> !peaks.get(other).isEmpty() && !hasStrays(other, cell))
                .count();
        if (hasStrays(track, cell) && 2 * explained > sections.size()) {
            double[] costs = costWithoutStrays[track][cell.spread()];
            turn = IntStream.range(0, TURNS)
                    .filter(other -> Math.abs(other - cell.turn()) * TURN_STEP_DEG <= WIDEST_SWING_DEG)
                    .filter(other -> Double.isFinite(costs[other]))
                    .boxed()
                    .min(Comparator.comparingDouble(other -> costs[other]))
                    .orElse(turn);
        }
        return layout(turn, cell.spread());
    }

    private boolean hasStrays(int track, Cell cell) {
        return Double.isInfinite(costWithoutStrays[track][cell.spread()][ownTurn[track][cell.spread()][cell.turn()]]);
    }

    private List<Placed> placed(SplittableRandom random, Progress progress) {
        List<List<PlumeFit>> draws = new ArrayList<>();
        sections.forEach(section -> draws.add(new ArrayList<>()));
        for (int draw = 0; draw < DRAWS; draw++) {
            progress.report(0.8 + 0.1 * draw / DRAWS, "telling sources apart");
            Cell cell = cheapest(jittered(Layout.EXPECTED, random, turnErrorDeg, LOG_SPREAD_ERROR));
            long drawSeed = random.nextLong();
            for (int track = 0; track < sections.size(); track++) {
                Layout shared = layoutOn(track, cell);
                // Seeded by the source, so that it departs alike on every track and in any order of the request.
                draws.get(track)
                        .add(PlumeFit.of(
                                sections.get(track),
                                peaks.get(track),
                                sites,
                                site -> jittered(
                                        shared,
                                        new SplittableRandom(
                                                drawSeed + site.id().hashCode()),
                                        OWN_TURN_DEG,
                                        OWN_LOG_SPREAD)));
            }
        }
        Cell best = cheapest(Layout.EXPECTED);
        return IntStream.range(0, sections.size())
                .mapToObj(track -> new Placed(
                        PlumeFit.of(sections.get(track), peaks.get(track), sites, site -> layoutOn(track, best)),
                        layoutOn(track, best),
                        draws.get(track),
                        layout(best.turn(), best.spread()).turnDeg(),
                        turnErrorDeg))
                .toList();
    }

    private static Layout jittered(Layout layout, SplittableRandom random, double turnDeg, double logSpread) {
        return new Layout(
                layout.turnDeg() + turnDeg * random.nextGaussian(),
                layout.spread() * Math.exp(logSpread * random.nextGaussian()));
    }
}
