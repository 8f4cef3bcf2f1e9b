package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.wind.WindSeries;

/**
 * The airborne mass balance of Förster et al. (2025, sections 2.3 to 2.6), run unattended: it finds the legs and
 * curtains, gives each plume to its source, and takes the mean over the curtains. It draws no random numbers and uses
 * one thread, so equal inputs give equal numbers.
 */
public final class CurtainMassBalance {
    private final List<Site> targets;
    private final CurtainSettings settings;
    private final Progress progress;
    private final Survey survey;
    private final CurtainFinder finder;
    private final InflowCheck inflow;
    private final Map<Curtain, List<LegPlumes>> plumes = new LinkedHashMap<>();
    private final Map<Curtain, Attribution> attributions = new LinkedHashMap<>();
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
        Sites sites = Sites.of(targets, neighbours, settings);
        CurtainMassBalance run = new CurtainMassBalance(
                sites.targets(),
                Survey.ofLevelLegs(tracks, winds, sites.plane(), settings, progress),
                settings,
                progress);
        run.integrate(sites.neighbours().stream()
                .filter(site -> !run.inflow.clears(site))
                .toList());
        return run.result(sites);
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
        Ceiling.require(curtains);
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
            Attribution attribution = new Attribution(
                    curtain,
                    behind,
                    List.copyOf(neighbours),
                    settings.movingAverageS(),
                    CrosswindProfile.CLOSEST_PER_M,
                    heartbeat);
            neighbours.addAll(attribution.strangers());
            List<LegPlumes> legs = curtain.all().stream()
                    .map(leg -> new LegPlumes(leg, behind, attribution, settings))
                    .toList();
            plumes.put(curtain, legs);
            attributions.put(curtain, attribution);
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

    private CurtainResult result(Sites sites) {
        LegPlumes.requirePicked(
                plumes.keySet().stream()
                        .flatMap(curtain -> curtain.all().stream())
                        .toList(),
                settings);
        new PlumePlaces(attributions, targets, settings).require(survey, sites.neighbours());
        List<TargetRate> rates = targets.stream().map(this::rate).toList();
        List<RateEstimate> estimates = rates.stream()
                .map(rate -> rate.estimate(survey.air.densityError(), CurtainFlags.of(rate, survey.air, settings)))
                .toList();
        CurtainDiagnostics diagnostics = new DiagnosticsWriter(rates)
                .write(plumes, inflow, survey.tracks, survey.boundaryLayers, survey.rejected, sites.plane());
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
                    ? finder.upwindFailure("The track lies upwind of " + target.id())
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
                target,
                kept,
                inflow.towards(target, kept.get(0).distanceM()).orElse(null),
                all.stream()
                        .mapToDouble(flux -> flux.attribution().unregisteredKgPerHour())
                        .average()
                        .orElseThrow());
        // With the wind reversed, the real upwind legs pass for an empty curtain, which would clear the source.
        CurtainDiagnostics.Inflow arriving = rate.inflow();
        if (arriving != null
                && arriving.plumeSeen()
                && rate.mean(flux -> flux.attribution().totalKgPerHour()) < 0.1 * arriving.rateKgPerHour()
                && arriving.rateKgPerHour() > 3 * rate.backgroundKgPerHour()) {
            throw finder.upwindFailure("The plume was seen upwind of " + target.id() + " and not downwind");
        }
        return rate;
    }

    private MethodFailure noCurtain(Site target) {
        return new MethodFailure(String.format(
                Locale.ROOT,
                "No curtain can be used for %s: that takes legs at two or more heights that cross its plume, with the wind from %.0f°.%s"
                        + " Check the source's position, start and end, or pick the legs by hand with legs.",
                target.id(),
                finder.flightWind().fromDeg(),
                survey.reasonsLeftOut()));
    }
}
