package org.firedamp.science.satellite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/** The job's sources and then their neighbours, on a map around the centre of the prior's emission. */
final class Basin {
    /** One wind carries all plumes, which cannot hold over more than this. */
    private static final double MOST_RADIUS_M = 250_000;

    /** A registered source this near to one of the prior's is the same shaft under another id. */
    private static final double SAME_SHAFT_M = 500;

    /** About the step of ERA5's grid: nearer than this, no point speaks for the basin more than another. */
    private static final double NEAR_M = 25_000;

    private static final String NOTHING_TO_SCALE =
            "The prior's total is zero, so there is nothing to scale. Give another 'prior'.";

    /** A cell with less of the prior than this counts as a point at its middle. */
    private static final double SPREAD_SHARE = 0.002;

    private final @Nullable GriddedPrior grid;
    private final List<Source> sources;
    private final List<Source> neighbours;
    private final Map<String, Double> priorKgPerHour;
    private final double[] shares;

    /** For each place, the share of the shaft, or of the whole cell that it is a piece of. It may end early. */
    private final double[] wholeShares;

    private final LocalPlane plane;
    private final List<LocalPlane.Point> places;

    Basin(List<Source> sources, List<Source> registered, Map<String, Double> priorKgPerHour, List<String> silent) {
        this(sources, registered, priorKgPerHour, silent, null, shares(sources, priorKgPerHour));
    }

    private Basin(
            List<Source> sources,
            List<Source> registered,
            Map<String, Double> priorKgPerHour,
            List<String> silent,
            @Nullable GriddedPrior grid,
            double[] wholeShares) {
        this.grid = grid;
        this.wholeShares = wholeShares;
        this.sources = sources;
        this.priorKgPerHour = priorKgPerHour;
        shares = shares(sources, priorKgPerHour);
        plane = new LocalPlane(centre(sources, shares));
        List<LocalPlane.Point> own =
                sources.stream().map(source -> plane.project(source.position())).toList();
        double radiusM = own.stream()
                .mapToDouble(place -> Math.hypot(place.eastM(), place.northM()))
                .max()
                .orElseThrow();
        if (radiusM > MOST_RADIUS_M) {
            throw new MethodFailure("The sources lie up to " + Math.round(radiusM / 1000)
                    + " km from their centre, and one wind cannot stand for more than "
                    + Math.round(MOST_RADIUS_M / 1000) + " km. "
                    + (grid == null ? "List those of one basin in 'sources'." : "Give a 'region' of one basin."));
        }
        neighbours = registered.stream()
                .filter(neighbour -> !silent.contains(neighbour.id()))
                .filter(neighbour -> isRated(neighbour) || !isAmong(plane.project(neighbour.position()), own))
                .toList();
        places = Stream.concat(own.stream(), neighbours.stream().map(other -> plane.project(other.position())))
                .toList();
    }

    /** A cell's shafts may lie anywhere in it, so a cell that matters emits from all over. */
    static Basin of(GriddedPrior grid) {
        double scaledKgPerHour = GriddedPrior.kgPerHour(grid.scaled());
        if (scaledKgPerHour == 0) {
            throw new MethodFailure(NOTHING_TO_SCALE);
        }
        Map<String, Double> rates = new HashMap<>();
        DoubleStream.Builder wholeShares = DoubleStream.builder();
        List<Source> own = pieces(grid.scaled(), scaledKgPerHour, rates, wholeShares);
        List<Source> others =
                pieces(grid.others(), scaledKgPerHour + GriddedPrior.kgPerHour(grid.others()), rates, wholeShares);
        return new Basin(
                own, others, rates, List.of(), grid, wholeShares.build().toArray());
    }

    private static List<Source> pieces(
            List<GriddedPrior.Patch> patches,
            double totalKgPerHour,
            Map<String, Double> rates,
            DoubleStream.Builder wholeShares) {
        List<Source> pieces = new ArrayList<>();
        for (GriddedPrior.Patch patch : patches) {
            double share = patch.kgPerHour() / totalKgPerHour;
            List<Position> middles = share < SPREAD_SHARE ? patch.middle() : patch.pieces();
            for (Position middle : middles) {
                Source piece = new Source("piece-" + rates.size(), middle);
                pieces.add(piece);
                rates.put(piece.id(), patch.kgPerHour() / middles.size());
                wholeShares.add(share);
            }
        }
        return pieces;
    }

    private static boolean isAmong(LocalPlane.Point place, List<LocalPlane.Point> others) {
        return others.stream().anyMatch(other -> distanceM(place, other) < SAME_SHAFT_M);
    }

    static double distanceM(LocalPlane.Point one, LocalPlane.Point other) {
        double eastM = one.eastM() - other.eastM();
        double northM = one.northM() - other.northM();
        return Math.sqrt(eastM * eastM + northM * northM);
    }

    private static double[] shares(List<Source> sources, Map<String, Double> priorKgPerHour) {
        if (sources.size() == 1) {
            return new double[] {1};
        }
        double[] rates = new double[sources.size()];
        for (int i = 0; i < rates.length; i++) {
            Double rate = priorKgPerHour.get(sources.get(i).id());
            if (rate == null || !(rate >= 0)) {
                throw new MethodFailure("The method scales a prior, and has no prior rate for the source '"
                        + sources.get(i).id() + "'. Give as 'prior' an inventory that holds every source.");
            }
            rates[i] = rate;
        }
        double total = Arrays.stream(rates).sum();
        if (total == 0) {
            throw new MethodFailure(NOTHING_TO_SCALE);
        }
        return Arrays.stream(rates).map(rate -> rate / total).toArray();
    }

    private static Position centre(List<Source> sources, double[] shares) {
        LocalPlane first = new LocalPlane(sources.get(0).position());
        double eastM = 0;
        double northM = 0;
        for (int i = 0; i < shares.length; i++) {
            LocalPlane.Point place = first.project(sources.get(i).position());
            eastM += shares[i] * place.eastM();
            northM += shares[i] * place.northM();
        }
        return first.position(eastM, northM);
    }

    /** How much a wind or a ground level at this distance from the centre counts towards the basin's. */
    static double weightAt(double distanceM) {
        double far = Math.max(1, distanceM / NEAR_M);
        return 1 / (far * far);
    }

    List<Source> sources() {
        return sources;
    }

    /** Null if the sources are shafts. Otherwise they and the neighbours are pieces of its cells. */
    @Nullable
    GriddedPrior grid() {
        return grid;
    }

    LocalPlane plane() {
        return plane;
    }

    /** The sources' and then the neighbours'. The arrays of rates below have the same order. */
    List<LocalPlane.Point> places() {
        return places;
    }

    /** Null for a single source that no prior gives a rate. */
    @Nullable
    Double priorTotalKgPerHour() {
        double total = sources.stream().mapToDouble(this::priorOrZero).sum();
        return total > 0 ? total : null;
    }

    /** One kg/h shared among the sources as the prior has it. */
    double[] shares() {
        return Arrays.copyOf(shares, places.size());
    }

    /**
     * One kg/h shared by the square roots of the prior's rates, which evens the sources out. A grid has hundreds of faint
     * cells, which would then outweigh its mines, so no cell gains more than twofold on a typical one.
     */
    double[] evenerShares() {
        double typical = Math.exp(IntStream.range(0, shares.length)
                .filter(i -> shares[i] > 0)
                .mapToDouble(i -> shares[i] * Math.log(wholeShares[i]))
                .sum());
        double mostGain = grid == null ? Double.MAX_VALUE : 2;
        double[] evener = new double[places.size()];
        for (int i = 0; i < shares.length; i++) {
            evener[i] = shares[i] * Math.min(mostGain, Math.sqrt(typical / wholeShares[i]));
        }
        double total = Arrays.stream(evener).sum();
        return Arrays.stream(evener).map(share -> share / total).toArray();
    }

    double[] ratedNeighboursKgPerHour() {
        return IntStream.range(-sources.size(), neighbours.size())
                .mapToDouble(i -> i < 0 ? 0 : priorOrZero(neighbours.get(i)))
                .toArray();
    }

    /** Each neighbour with no prior, at the share of an average source. */
    double[] unratedNeighbourShares() {
        return IntStream.range(-sources.size(), neighbours.size())
                .mapToDouble(i -> i < 0 || isRated(neighbours.get(i)) ? 0 : 1.0 / sources.size())
                .toArray();
    }

    List<String> neighbourIds(boolean rated) {
        return neighbours.stream()
                .filter(neighbour -> isRated(neighbour) == rated)
                .map(Source::id)
                .toList();
    }

    boolean isNearLargeSource(LocalPlane.Point place, AnomalySettings settings) {
        for (int i = 0; i < wholeShares.length; i++) {
            if (wholeShares[i] >= settings.largeSourceShare()
                    && distanceM(place, places.get(i)) < settings.exclusionRadiusM()) {
                return true;
            }
        }
        return false;
    }

    private boolean isRated(Source source) {
        return priorKgPerHour.containsKey(source.id());
    }

    private double priorOrZero(Source source) {
        return priorKgPerHour.getOrDefault(source.id(), 0.0);
    }
}
