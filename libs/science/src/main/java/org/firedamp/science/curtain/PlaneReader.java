package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.track.Samples;
import org.firedamp.science.wind.Wind;

/** Shares out the plumes on the passes of one plane, and integrates the targets' across the wind. */
final class PlaneReader {
    private static final double CONE_PER_M = 0.35;
    private static final double LONGEST_RUN_PER_M = 0.6;
    private static final double GUST_MEMORY_S = 25;
    private static final double MEANDER_DEG = 6;

    final Curtain curtain;
    final Attribution attribution;
    final Map<LegPlumes, List<LegPlumes.Flux>> used = new LinkedHashMap<>();
    private final List<List<LegPlumes.Flux>> leftOut = new ArrayList<>();
    private final List<Site> targets;
    private final Air air;
    private final CurtainSettings settings;
    private final double directionErrorRad;

    /** Nothing, unless the plane lies downwind of every target and some pass crosses the whole of their plumes. */
    static Optional<PlaneReader> of(
            List<CurtainFinder.Placed> group,
            List<Site> targets,
            List<Site> neighbours,
            Survey survey,
            CurtainSettings settings,
            Runnable heartbeat) {
        List<CurtainFinder.Placed> passes = new ArrayList<>();
        for (CurtainFinder.Placed placed : group) {
            fault(placed, targets)
                    .ifPresentOrElse(
                            reason -> survey.rejected.add(placed.leg().rejected(reason)), () -> passes.add(placed));
        }
        if (passes.isEmpty()) {
            return Optional.empty();
        }
        passes.sort(Comparator.comparingDouble(placed -> placed.leg().startS()));
        PlaneReader reader = new PlaneReader(passes, targets, neighbours, survey, settings, heartbeat);
        if (reader.gaps().anyMatch(Gaps::spoiled)) {
            reader.used.keySet().forEach(plumes -> survey.rejected.add(plumes.transect.leg.rejected(Gaps.SPOILED)));
            return Optional.empty();
        }
        return reader.used.isEmpty() ? Optional.empty() : Optional.of(reader);
    }

    private static Optional<String> fault(CurtainFinder.Placed placed, List<Site> targets) {
        Samples samples = placed.leg().samples();
        if (samples.ground() && GroundPasses.tooFast(placed.leg())) {
            return Optional.of(GroundPasses.TOO_FAST);
        }
        double[] leftM = placed.frame().leftM(samples);
        double[] downwindM = placed.frame().downwindM(samples);
        for (Site target : targets) {
            double distanceM = placed.frame().crossing(samples, target).distanceM();
            if (distanceM < 5) {
                return Optional.of("does not pass downwind of " + target.id());
            }
            double[] inCore = IntStream.range(0, leftM.length)
                    .filter(i ->
                            Math.abs(leftM[i] - placed.frame().leftM(target)) < Attribution.USUAL_SPREAD * distanceM)
                    .mapToDouble(i -> downwindM[i])
                    .toArray();
            if (StatUtils.max(inCore) - StatUtils.min(inCore) > LONGEST_RUN_PER_M * distanceM) {
                return Optional.of("runs along the wind inside the plume");
            }
        }
        return Optional.empty();
    }

    private PlaneReader(
            List<CurtainFinder.Placed> passes,
            List<Site> targets,
            List<Site> neighbours,
            Survey survey,
            CurtainSettings settings,
            Runnable heartbeat) {
        this.targets = targets;
        this.air = survey.air;
        this.settings = settings;
        Frame frame = Frame.of(
                Wind.mean(passes.stream().map(placed -> placed.wind().mean()).toList()));
        double sampledS = passes.stream()
                .mapToDouble(placed -> placed.leg().endS() - placed.leg().startS())
                .sum();
        ToDoubleFunction<LegWind> errorDeg = wind -> Math.hypot(
                wind.directionErrorDeg(), wind.scatterDeg() * Math.sqrt(Math.min(1, GUST_MEMORY_S / sampledS)));
        directionErrorRad = Math.toRadians(passes.stream()
                .map(CurtainFinder.Placed::wind)
                .mapToDouble(errorDeg)
                .average()
                .orElseThrow());
        // Few passes average out neither the gusts nor the meander, so their plume may lie further from the wind's
        // line.
        List<Transect> transects = passes.stream()
                .map(placed -> new Transect(
                        placed.leg(),
                        placed.wind()
                                .withDirectionError(Math.hypot(
                                        errorDeg.applyAsDouble(placed.wind()), MEANDER_DEG / Math.sqrt(passes.size()))),
                        frame,
                        air,
                        settings))
                .toList();
        BoundaryLayers.Top top = survey.boundaryLayers
                .at(
                        passes.get(0).leg().startS(),
                        passes.get(passes.size() - 1).leg().endS())
                .orElse(null);
        curtain = new Curtain(
                frame,
                transects,
                List.of(),
                line(transects, frame, passes.get(0).distanceM()),
                top);
        attribution = new Attribution(
                curtain, targets, neighbours, settings.movingAverageS(), closestPerM(transects), heartbeat);
        for (Transect transect : transects) {
            heartbeat.run();
            LegPlumes plumes = new LegPlumes(transect, targets, attribution, settings);
            List<LegPlumes.Flux> fluxes = targets.stream().map(plumes::flux).toList();
            if (targets.stream()
                    .anyMatch(target -> transect.coverage(attribution.centreM(target), attribution.sigmaM(target))
                            < CurtainFlux.LEAST_COVERAGE)) {
                survey.rejected.add(transect.leg.rejected("ends, or has a gap in its data, where the plume crosses"));
                leftOut.add(fluxes);
            } else if (fluxes.stream().anyMatch(flux -> flux.reach() == LegPlumes.Reach.CORE)) {
                survey.rejected.add(transect.leg.rejected("too short to reach clean air on both sides of the plume"));
            } else {
                used.put(plumes, fluxes);
            }
        }
    }

    /** A track that climbs and sinks in the plume chops it into humps, which must not pass for other sources' plumes. */
    private static double closestPerM(List<Transect> transects) {
        long sweeping = transects.stream()
                .map(transect -> transect.leg.samples().heightM())
                .filter(heightM ->
                        TimeSeries.turningPoints(heightM, Math.max(8, 0.8 * StatUtils.mean(heightM))).length > 3)
                .count();
        return CrosswindProfile.CLOSEST_PER_M * (2 * sweeping > transects.size() ? 3 : 1);
    }

    /** Roads bend, so only the samples around the plumes say where the plane lies. */
    private SimpleRegression line(List<Transect> transects, Frame frame, double distanceM) {
        SimpleRegression near = new SimpleRegression();
        SimpleRegression all = new SimpleRegression();
        for (Transect transect : transects) {
            for (int i = 0; i < transect.leftM.length; i++) {
                double leftM = transect.leftM[i];
                all.addData(leftM, transect.downwindM[i]);
                if (targets.stream()
                        .anyMatch(target -> Math.abs(leftM - frame.leftM(target)) < CONE_PER_M * distanceM)) {
                    near.addData(leftM, transect.downwindM[i]);
                }
            }
        }
        SimpleRegression line = near.getN() >= 3L * transects.size() ? near : all;
        Site furthest = CurtainFinder.reference(targets, frame);
        double lineM = line.predict(frame.leftM(furthest)) - frame.downwindM(furthest);
        if (lineM > distanceM / 2 && lineM < 2 * distanceM) {
            return line;
        }
        // A tight turn beside the source is no line at all.
        SimpleRegression square = new SimpleRegression();
        square.addData(0, frame.downwindM(furthest) + distanceM);
        square.addData(1, frame.downwindM(furthest) + distanceM);
        return square;
    }

    /** The inflow is a share of the targets' flux. */
    CrossingPlane plane(double inflow) {
        WindProfile wind = WindProfile.of(curtain.legs(), air, settings);
        CrossingReader reader = new CrossingReader(curtain, attribution, targets, air, wind, axisM());
        List<Crossing> crossings = used.entrySet().stream()
                .map(pass -> reader.read(pass.getKey(), pass.getValue()))
                .toList();
        BoundaryLayers.Top top = curtain.top();
        double[] distanceM = targets.stream().mapToDouble(curtain::distanceM).toArray();
        return new CrossingPlane(
                crossings,
                targets.stream()
                        .map(target -> new CrossingPlane.Plume(
                                target.id(), attribution.centreM(target) - axisM(), attribution.sigmaM(target)))
                        .toList(),
                wind,
                curtain.wind().speedMPerS(),
                curtain.wind().fromDeg(),
                curtain.directionScatterDeg(),
                curtain.windOrigin().label(),
                Math.hypot(
                        curtain.line().getSlope() * directionErrorRad,
                        directionErrorRad * directionErrorRad / Math.sqrt(2)),
                top == null || overshoots()
                        ? null
                        : new CrossingPlane.Lid(top.heightM(), top.relativeError(), top.origin()),
                Math.max(1, StatUtils.max(distanceM) / Math.max(5, StatUtils.min(distanceM))),
                ownership(inflow));
    }

    Stream<LegPlumes.Flux> fluxes() {
        return used.values().stream().flatMap(List::stream);
    }

    /** The fluxes of one target. */
    List<LegPlumes.Flux> fluxes(int target) {
        return used.values().stream().map(fluxes -> fluxes.get(target)).toList();
    }

    private Stream<Gaps> gaps() {
        return IntStream.range(0, targets.size())
                .mapToObj(k -> Gaps.of(
                        fluxes(k), leftOut.stream().map(fluxes -> fluxes.get(k)).toList()));
    }

    /** What gaps in the readings may hide, as a part of every plume. */
    double inGaps() {
        return attribution.totalKgPerHour() > 0
                ? gaps().mapToDouble(Gaps::hiddenKgPerHour).sum() / attribution.totalKgPerHour()
                : 0;
    }

    /** What may be the targets' though it lies elsewhere, as a part of every plume. */
    double unexplained() {
        return Attribution.unexplained(
                        targets.stream().mapToDouble(attribution::kgPerHour).sum(), attribution.unregisteredKgPerHour())
                / Math.max(1e-30, attribution.totalKgPerHour());
    }

    boolean overshoots() {
        BoundaryLayers.Top top = curtain.top();
        return top != null && fluxes().anyMatch(flux -> flux.seen() && flux.heightM() > top.heightM());
    }

    /** The widest target's plume over its distance, less the instrument's blur; 0 if none was seen. */
    double widthPerM() {
        double widest = 0;
        for (int k = 0; k < targets.size(); k++) {
            List<LegPlumes.Flux> seen = fluxes(k).stream()
                    .filter(flux -> flux.seen() && flux.flux() > 0)
                    .toList();
            double sigmaM = seen.stream()
                            .mapToDouble(flux -> flux.flux() * flux.sigmaM())
                            .sum()
                    / Math.max(
                            1e-30,
                            seen.stream().mapToDouble(LegPlumes.Flux::flux).sum());
            double ownM = Math.sqrt(Math.max(0, sigmaM * sigmaM - Math.pow(attribution.blurM(), 2)));
            widest = Math.max(widest, ownM / curtain.distanceM(targets.get(k)));
        }
        return widest;
    }

    private double axisM() {
        return curtain.frame().leftM(CurtainFinder.reference(targets, curtain.frame()));
    }

    private CrossingPlane.Ownership ownership(double inflow) {
        Attribution.Share share = attribution.share(targets);
        List<Site> others = attribution.sites().stream()
                .filter(site -> !targets.contains(site))
                .toList();
        double reachPerM = fluxes().anyMatch(LegPlumes.Flux::seen) ? 0.3 : 0.7;
        double unregistered = 0;
        double nearby = 0;
        for (Site site : others) {
            double part =
                    site.registered() ? 0 : attribution.kgPerHour(site) / Math.max(1e-30, attribution.totalKgPerHour());
            unregistered += part;
            if (targets.stream()
                    .anyMatch(target -> Math.abs(attribution.centreM(site) - attribution.centreM(target))
                            < reachPerM * curtain.distanceM(target))) {
                nearby += part;
            }
        }
        double doubt =
                widthPerM() > CurtainFlux.WIDEST_PER_M ? 1 : share.best() > 0 ? 1 - share.least() / share.best() : 0;
        return new CrossingPlane.Ownership(
                share.best(),
                // A few upwind passes give the inflow only roughly.
                Math.max(doubt, Math.min(1, 1.5 * inflow)),
                Math.max(Math.max(nearby, unexplained()), share.most() - share.best()) + inGaps(),
                unregistered,
                others.stream()
                        .filter(site -> targets.stream().anyMatch(target -> attribution.overlap(site, target)))
                        .map(Site::id)
                        .toList());
    }
}
