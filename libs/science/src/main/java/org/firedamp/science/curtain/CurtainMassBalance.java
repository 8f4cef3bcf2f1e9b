package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.wind.WindSeries;

/**
 * The airborne mass balance of Förster et al. (2025, sections 2.3 to 2.6), run unattended: it finds the legs and
 * curtains, gives each plume to its source, and takes the mean over the curtains. It draws no random numbers and uses
 * one thread, so equal inputs give equal numbers.
 */
public final class CurtainMassBalance {
    private static final double CALIBRATION_ERROR = 0.01;
    private static final double STANDARD_ATMOSPHERE_ERROR = 0.05;

    private final List<Site> targets;
    private final CurtainSettings settings;
    private final Progress progress;
    private final Survey survey;
    private final CurtainFinder finder;
    private final InflowCheck inflow;
    private final Map<Curtain, List<LegPlumes>> plumes = new LinkedHashMap<>();
    private final List<CurtainFlux> fluxes = new ArrayList<>();

    private CurtainMassBalance(List<Site> targets, Survey survey, CurtainSettings settings, Progress progress) {
        this.targets = targets;
        this.survey = survey;
        this.settings = settings;
        this.progress = progress;
        progress.report(0.3, "finding the curtains");
        finder = new CurtainFinder(survey.legs, targets, survey.air, settings, survey.rejected);
        inflow = new InflowCheck(finder.upwind(), survey.air, settings);
    }

    /**
     * Estimates each target's rate.
     *
     * @param neighbours other registered sources, of which only those upwind of a curtain matter
     * @param tracks aircraft and cars, in any order; a track with no height, or one that stays under 12 m, is a car's
     * @param winds used where the aircraft measured no wind
     * @throws MethodFailure if some target cannot be given an honest number
     */
    public static CurtainResult estimate(
            List<Source> targets,
            List<Source> neighbours,
            List<InSituTrack> tracks,
            List<WindSeries> winds,
            CurtainSettings settings,
            Progress progress) {
        List<String> targetIds = targets.stream().map(Source::id).toList();
        if (targetIds.isEmpty() || Set.copyOf(targetIds).size() < targetIds.size()) {
            throw new MethodFailure("sources must name at least one source, and each only once.");
        }
        requireKnown(
                "plumes",
                settings.plumes().stream()
                        .map(CurtainSettings.PickedPlume::source)
                        .toList(),
                targetIds,
                "one of sources");
        requireKnown(
                "silentSources",
                settings.silentSources(),
                neighbours.stream().map(Source::id).toList(),
                "a registered neighbour");

        // The westernmost target is the origin, so that the targets' order does not move the map.
        LocalPlane plane = new LocalPlane(targets.stream()
                .map(Source::position)
                .min(Comparator.comparingDouble(Position::lon))
                .orElseThrow());
        CurtainMassBalance run = new CurtainMassBalance(
                targets.stream().map(source -> Site.of(source, plane)).toList(),
                new Survey(tracks, winds, plane, settings, progress),
                settings,
                progress);
        run.integrate(neighbours.stream()
                .filter(source -> !targetIds.contains(source.id())
                        && !settings.silentSources().contains(source.id()))
                .map(source -> Site.of(source, plane))
                .filter(site -> !run.inflow.clears(site))
                .toList());
        return run.result(plane);
    }

    private static void requireKnown(String parameter, List<String> named, List<String> known, String what) {
        for (String id : named) {
            if (!known.contains(id)) {
                throw new MethodFailure(parameter + " names " + id + ", which is not " + what + ".");
            }
        }
    }

    private void integrate(List<Site> registered) {
        List<Leg> passes = survey.groundPasses(finder.flightWind());
        List<Curtain> curtains = GroundPasses.join(
                finder.curtains(survey.boundaryLayers, () -> progress.report(0.3, "finding the curtains")),
                passes,
                targets,
                survey.air,
                settings,
                survey.rejected);
        Set<Site> neighbours = new LinkedHashSet<>(registered);
        for (int i = 0; i < curtains.size(); i++) {
            Curtain curtain = curtains.get(i);
            double fraction = 0.4 + 0.55 * i / curtains.size();
            String stage = "curtain " + (i + 1) + " of " + curtains.size();
            Runnable heartbeat = () -> progress.report(fraction, stage);
            heartbeat.run();
            List<Site> behind = targets.stream()
                    .filter(target -> curtain.distanceM(target) > 1)
                    .toList();
            if (behind.isEmpty()) {
                curtain.all().forEach(leg -> survey.rejected.add(leg.leg.rejected("passes over the source")));
                continue;
            }
            Attribution attribution =
                    new Attribution(curtain, behind, List.copyOf(neighbours), settings.movingAverageS(), heartbeat);
            // A stranger's plume that stands apart in a near curtain is still there when the plumes have merged.
            attribution.sites().stream()
                    .filter(site ->
                            !site.registered() && attribution.kgPerHour(site) > 0.03 * attribution.totalKgPerHour())
                    .forEach(neighbours::add);
            List<LegPlumes> legs = curtain.all().stream()
                    .map(leg -> new LegPlumes(leg, behind, attribution, settings))
                    .toList();
            plumes.put(curtain, legs);
            for (Site target : behind) {
                heartbeat.run();
                double nearerWidthPerM = fluxes.stream()
                        .filter(flux -> flux.target().equals(target))
                        .mapToDouble(CurtainFlux::widthPerM)
                        .max()
                        .orElse(0);
                CurtainFlux.of(
                                target,
                                curtain,
                                attribution,
                                legs,
                                nearerWidthPerM,
                                settings,
                                (leg, reason) -> survey.rejected.add(leg.rejected(reason)))
                        .ifPresent(fluxes::add);
            }
        }
    }

    private CurtainResult result(LocalPlane plane) {
        for (CurtainSettings.PickedPlume plume : settings.plumes()) {
            if (plumes.keySet().stream()
                    .flatMap(curtain -> curtain.all().stream())
                    .noneMatch(leg -> leg.leg.startS() < TimeSpan.seconds(plume.end())
                            && leg.leg.endS() > TimeSpan.seconds(plume.start()))) {
                throw new MethodFailure("plumes: no leg of a curtain was flown from " + plume.start() + " to "
                        + plume.end() + ". Correct or remove that plume.");
            }
        }
        List<TargetRate> rates = targets.stream().map(this::rate).toList();
        double densityError = survey.air.assumed().isEmpty() ? CALIBRATION_ERROR : STANDARD_ATMOSPHERE_ERROR;
        List<RateEstimate> estimates = rates.stream()
                .map(rate -> rate.estimate(densityError, CurtainFlags.of(rate, survey.air, settings)))
                .toList();
        CurtainDiagnostics diagnostics = new DiagnosticsWriter(rates)
                .write(plumes, inflow, survey.tracks, survey.boundaryLayers, survey.rejected, plane);
        progress.report(1, "done");
        return new CurtainResult(estimates, diagnostics);
    }

    private TargetRate rate(Site target) {
        List<CurtainFlux> all =
                fluxes.stream().filter(flux -> flux.target().equals(target)).toList();
        if (all.isEmpty()) {
            Frame frame = Frame.of(finder.flightWind());
            long ahead = survey.legs.stream()
                    .filter(leg -> frame.crossing(leg.samples(), target).distanceM() <= 0)
                    .count();
            throw 2 * ahead > survey.legs.size()
                    ? upwind("The track lies upwind of " + target.id())
                    : noCurtain(target);
        }
        List<CurtainFlux> kept = TargetRate.worthAveraging(all);
        all.stream()
                .filter(flux -> !kept.contains(flux))
                .flatMap(flux -> flux.curtain().all().stream())
                .forEach(
                        leg -> survey.rejected.add(
                                leg.leg.rejected(
                                        "its curtain is far less certain than the others: plumes overlap, or too little of the plume is sampled")));
        TargetRate rate = new TargetRate(
                target, kept, inflow.towards(target, kept.get(0).distanceM()).orElse(null));
        // With the wind reversed, the real upwind legs pass for an empty curtain, which would clear the source.
        CurtainDiagnostics.Inflow arriving = rate.inflow();
        if (arriving != null
                && arriving.plumeSeen()
                && rate.mean(flux -> flux.attribution().totalKgPerHour()) < 0.1 * arriving.rateKgPerHour()
                && arriving.rateKgPerHour() > 3 * rate.backgroundKgPerHour()) {
            throw upwind("The plume was seen upwind of " + target.id() + " and not downwind");
        }
        return rate;
    }

    private MethodFailure upwind(String finding) {
        double fromDeg = finder.flightWind().fromDeg();
        return new MethodFailure(String.format(
                Locale.ROOT,
                "%s, with the wind from %.0f°. Is that the direction the wind blows towards? Then it comes from %.0f°: correct windFromDeg,"
                        + " or the dataset's wind_from_deg. Otherwise check the source's position.",
                finding,
                fromDeg,
                (fromDeg + 180) % 360));
    }

    private MethodFailure noCurtain(Site target) {
        String reasons = survey.rejected.stream()
                .distinct()
                .filter(left -> left.leg() != null)
                .collect(
                        Collectors.groupingBy(CurtainDiagnostics.Rejected::reason, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(reason -> " Left out, " + reason.getValue() + " of the legs: " + reason.getKey() + ".")
                .collect(Collectors.joining());
        return new MethodFailure(String.format(
                Locale.ROOT,
                "No curtain can be used for %s: that takes legs at two or more heights that cross its plume, with the wind from %.0f°.%s"
                        + " Check the source's position, start and end, or pick the legs by hand with legs.",
                target.id(),
                finder.flightWind().fromDeg(),
                reasons));
    }
}
