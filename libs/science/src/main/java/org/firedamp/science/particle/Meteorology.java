package org.firedamp.science.particle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.StandIns;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindSeries;

/**
 * The wind and the boundary layer over a region, from lidars, masts or a grid. Each site's gates inside the layer are
 * interpolated in height and time, and the four nearest sites are weighted by inverse distance. Not thread-safe.
 */
public final class Meteorology {
    private static final int NEAREST_SITES = 4;
    private static final double NEAREST_M = 100;
    private static final double FARTHEST_M = 200_000;
    private static final double SHALLOWEST_M = 50;
    private static final int LAYER_HELD_SLOTS = 6;

    /** A place, with the sites from the nearest to the farthest. */
    record Spot(int[] sites, double[] weights) {}

    private final LocalPlane plane;
    private final MeteorologySettings settings;
    private final List<WindSite> sites = new ArrayList<>();
    private final TreeMap<Long, Double> layerMBySlot = new TreeMap<>();
    private final Spot origin;
    private final Map<Long, Optional<Wind>> layerWinds = new HashMap<>();
    private boolean layerStoodIn;

    /** Rows with no position count as measured at the centre. */
    public Meteorology(List<WindSeries> winds, Position centre, MeteorologySettings settings) {
        this.settings = settings;
        plane = new LocalPlane(centre);
        Map<Position, List<WindSite.Row>> bySite = new LinkedHashMap<>();
        for (WindSeries series : winds) {
            for (int row = 0; row < series.timeS().length; row++) {
                bySite.computeIfAbsent(series.station(row, centre), site -> new ArrayList<>())
                        .add(new WindSite.Row(series, row));
            }
        }
        double nearestM =
                bySite.keySet().stream().mapToDouble(centre::distanceM).min().orElse(0);
        if (nearestM > FARTHEST_M) {
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "The nearest wind was measured %.0f km from the sources. Add winds from within %.0f km, or check"
                            + " the positions in the wind datasets.",
                    nearestM / 1000,
                    FARTHEST_M / 1000));
        }
        bySite.keySet().removeIf(site -> centre.distanceM(site) > FARTHEST_M);
        Map<Long, List<WindSite.Row>> withLayer = new HashMap<>();
        bySite.forEach((site, rows) -> {
            rows.stream()
                    .filter(row -> row.of(WindSeries::boundaryLayerM) > 0)
                    .forEach(row -> withLayer
                            .computeIfAbsent(row.slot(), slot -> new ArrayList<>())
                            .add(row));
            rows.removeIf(row -> !row.series().hasWind(row.index()));
            if (!rows.isEmpty()) {
                sites.add(new WindSite(rows, plane, plane.project(site), settings.roughnessLengthM(), this::layerM));
            }
        });
        withLayer.forEach((slot, rows) -> layerMBySlot.put(slot, WindSite.mean(rows, WindSeries::boundaryLayerM)));
        origin = spot(0, 0);
    }

    public LocalPlane plane() {
        return plane;
    }

    /** Whether there is any wind, measured or given. */
    public boolean hasWind() {
        return !sites.isEmpty() || givenWind().isPresent();
    }

    /** The mean wind of the boundary layer over the centre, to the minute; nothing where the data does not reach. */
    public Optional<Wind> layerWind(double timeS) {
        return layerWinds.computeIfAbsent(Math.round(timeS / 60), minute -> {
            if (sites.isEmpty()) {
                return givenWind();
            }
            Moment moment = at(minute * 60.0, 0);
            return moment.isMeasured() ? Optional.of(moment.aboveOrigin().mean()) : Optional.empty();
        });
    }

    /** Whether the wind of most of the layer is a parameter, or comes by the log law from its lowest quarter. */
    public boolean isExtrapolated(double timeS) {
        Moment moment = at(timeS, 0);
        if (!moment.isMeasured()) {
            return true;
        }
        double quarterM = moment.aboveOrigin().layerM() / 4;
        return sites.stream().noneMatch(site -> site.reachM(timeS) >= quarterM);
    }

    /** Flags the stand-ins that measurements made needless. */
    public void flagUnusedStandIns(Criteria flags) {
        StandIns.flagUnused(flags, "windSpeedMPerS", settings.windSpeedMPerS(), sites.isEmpty(), "m/s");
        StandIns.flagUnused(flags, "windFromDeg", settings.windFromDeg(), sites.isEmpty(), "°");
        StandIns.flagUnused(flags, "boundaryLayerM", settings.boundaryLayerM(), layerStoodIn, "m");
    }

    Spot spot(double eastM, double northM) {
        double[] distanceM = sites.stream()
                .mapToDouble(site -> site.distanceM(eastM, northM))
                .toArray();
        int[] order = IntStream.range(0, sites.size())
                .boxed()
                .sorted(Comparator.comparingDouble(site -> distanceM[site]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Spot(
                order,
                IntStream.of(order)
                        .mapToDouble(site -> 1 / Math.max(NEAREST_M, distanceM[site]))
                        .toArray());
    }

    Moment at(double timeS, double deeperM) {
        return new Moment(timeS, deeperM);
    }

    static double deepened(double layerM, double deeperM) {
        return Math.max(SHALLOWEST_M, layerM + deeperM);
    }

    /** The sites' profiles at one time, each worked out when a place first needs it. */
    final class Moment {
        private final double timeS;
        private final double deeperM;
        private final Map<Integer, Optional<Profile>> profiles = new HashMap<>();

        private Moment(double timeS, double deeperM) {
            this.timeS = timeS;
            this.deeperM = deeperM;
        }

        boolean isMeasured() {
            return IntStream.of(origin.sites()).anyMatch(site -> of(site).isPresent());
        }

        Profile aboveOrigin() {
            return above(origin);
        }

        Profile above(Spot spot) {
            if (sites.isEmpty()) {
                return Profile.of(
                        Collections.nCopies(Profile.LEVELS, givenWind().orElseThrow()),
                        deepened(layerM(timeS), deeperM));
            }
            List<Profile> nearest = new ArrayList<>();
            double[] weights = new double[NEAREST_SITES];
            for (int i = 0; i < spot.sites().length && nearest.size() < NEAREST_SITES; i++) {
                weights[nearest.size()] = spot.weights()[i];
                of(spot.sites()[i]).ifPresent(nearest::add);
            }
            if (nearest.isEmpty()) {
                throw new MethodFailure("No wind was measured within an hour of " + TimeSpan.instant(timeS)
                        + ". Add winds for that time.");
            }
            return Profile.blend(nearest, weights);
        }

        private Optional<Profile> of(int site) {
            return profiles.computeIfAbsent(site, key -> sites.get(key).at(timeS, deeperM));
        }
    }

    private Optional<Wind> givenWind() {
        Double speed = settings.windSpeedMPerS();
        Double fromDeg = settings.windFromDeg();
        return speed == null || fromDeg == null ? Optional.empty() : Optional.of(Wind.from(speed, fromDeg));
    }

    private double layerM(double timeS) {
        long slot = Math.round(timeS / WindSite.SLOT_S);
        Map<Long, Double> near = layerMBySlot.subMap(slot - LAYER_HELD_SLOTS, true, slot + LAYER_HELD_SLOTS, true);
        layerStoodIn |= near.isEmpty();
        return near.entrySet().stream()
                .min(Comparator.comparingLong(entry -> Math.abs(entry.getKey() - slot)))
                .map(Map.Entry::getValue)
                .or(() -> Optional.ofNullable(settings.boundaryLayerM()))
                .orElseThrow(() -> new MethodFailure("The winds give no boundary layer for " + TimeSpan.instant(timeS)
                        + ", and it decides which heights carry the methane. Give boundaryLayerM."));
    }
}
