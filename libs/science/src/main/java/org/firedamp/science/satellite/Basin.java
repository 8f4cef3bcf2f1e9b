package org.firedamp.science.satellite;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

    private final List<Source> sources;
    private final List<Source> neighbours;
    private final Map<String, Double> priorKgPerHour;
    private final double[] shares;
    private final LocalPlane plane;
    private final List<LocalPlane.Point> places;

    Basin(List<Source> sources, List<Source> registered, Map<String, Double> priorKgPerHour, List<String> silent) {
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
                    + Math.round(MOST_RADIUS_M / 1000) + " km. List those of one basin in 'sources'.");
        }
        neighbours = registered.stream()
                .filter(neighbour -> !silent.contains(neighbour.id()))
                .filter(neighbour -> isRated(neighbour) || !isAmong(plane.project(neighbour.position()), own))
                .toList();
        places = Stream.concat(own.stream(), neighbours.stream().map(other -> plane.project(other.position())))
                .toList();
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
            throw new MethodFailure("The prior's total is zero, so there is nothing to scale. Give another 'prior'.");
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

    /** One kg/h shared by the square roots of the prior's rates, which evens the sources out. */
    double[] evenerShares() {
        double total = Arrays.stream(shares).map(Math::sqrt).sum();
        return Arrays.stream(shares()).map(share -> Math.sqrt(share) / total).toArray();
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
        for (int i = 0; i < shares.length; i++) {
            if (shares[i] >= settings.largeSourceShare()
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
