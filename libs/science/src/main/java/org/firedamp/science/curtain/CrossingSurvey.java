package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.wind.WindSeries;

/**
 * The passes of aircraft and cars through the targets' plume, level or not, each integrated across the wind. Backgrounds,
 * winds and neighbours are treated as in a curtain; what the plume does in height is left to the caller.
 *
 * @param planes nearest first, and never none
 * @param densityError relative, with the analyser's calibration
 * @param flags those that need no rate
 * @param origin the position of one of the targets
 */
public record CrossingSurvey(
        List<String> sources,
        Position origin,
        List<CrossingPlane> planes,
        List<CurtainDiagnostics.Rejected> rejected,
        double densityError,
        List<Flag> flags) {

    /**
     * Reports progress up to one half.
     *
     * @throws MethodFailure if no pass crosses the whole plume of every target
     */
    public static CrossingSurvey of(
            List<Source> targets,
            List<Source> neighbours,
            List<InSituTrack> tracks,
            List<WindSeries> winds,
            CurtainSettings settings,
            Progress progress) {
        Sites sites = Sites.of(targets, neighbours, settings);
        List<String> ids = targets.stream().map(Source::id).toList();
        Survey survey = Survey.ofCrossings(tracks, winds, sites.plane(), settings, progress);
        CurtainFinder finder = new CurtainFinder(survey.legs, sites.targets(), survey.air, settings, survey.rejected);
        InflowCheck inflow = new InflowCheck(finder.upwind(), survey.air, settings);
        Set<Site> others = sites.neighbours().stream()
                .filter(site -> !inflow.clears(site))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<PlaneReader> readers = new ArrayList<>();
        for (List<CurtainFinder.Placed> group : finder.planes()) {
            PlaneReader.of(
                            group,
                            sites.targets(),
                            List.copyOf(others),
                            survey,
                            settings,
                            () -> progress.report(0.4, "integrating the crossings"))
                    .ifPresent(reader -> {
                        readers.add(reader);
                        others.addAll(reader.attribution.strangers());
                    });
        }
        if (readers.isEmpty()) {
            throw finder.upwind().size()
                            > finder.planes().stream().mapToInt(List::size).sum()
                    ? finder.upwindFailure("The track lies upwind of " + String.join(", ", ids))
                    : new MethodFailure(String.format(
                            Locale.ROOT,
                            "No pass crosses the whole plume of %s, with the wind from %.0f°.%s Check the source's position, start and end,"
                                    + " or pick the passes by hand with legs.",
                            String.join(", ", ids),
                            finder.flightWind().fromDeg(),
                            survey.reasonsLeftOut()));
        }
        LegPlumes.requirePicked(
                readers.stream()
                        .flatMap(reader -> reader.used.keySet().stream())
                        .map(plumes -> plumes.transect)
                        .toList(),
                settings);

        Map<Curtain, Attribution> attributions = new LinkedHashMap<>();
        readers.forEach(reader -> attributions.put(reader.curtain, reader.attribution));
        Ceiling.require(attributions.keySet());
        new PlumePlaces(attributions, sites.targets(), settings).require(survey, sites.neighbours());

        // Both are summed over the layers of the passes, which is too rough for a rate but will do for their ratio.
        PlaneReader nearest = readers.get(0);
        double arriving = sites.targets().stream()
                .flatMap(target -> inflow.towards(target, nearest.curtain.distanceM(target)).stream())
                .mapToDouble(CurtainDiagnostics.Inflow::rateKgPerHour)
                .max()
                .orElse(0);
        // With the wind reversed, the real upwind passes would look like an empty plane, and clear the source.
        if (readers.stream().allMatch(reader -> reader.attribution.totalKgPerHour() < 0.1 * arriving)
                && exceedsNoise(arriving, nearest)) {
            throw finder.upwindFailure("The plume was seen upwind of " + String.join(", ", ids) + " and not downwind");
        }
        double leaving = sites.targets().stream()
                .mapToDouble(nearest.attribution::kgPerHour)
                .sum();
        double inflowShare = leaving > 0 ? arriving / leaving : 0;
        return new CrossingSurvey(
                ids,
                sites.plane().origin(),
                readers.stream().map(reader -> reader.plane(inflowShare)).toList(),
                List.copyOf(survey.rejected),
                survey.air.densityError(),
                flags(readers, inflowShare, survey.air, settings));
    }

    private static boolean exceedsNoise(double kgPerHour, PlaneReader plane) {
        return kgPerHour
                > 3
                        * plane.fluxes()
                                .mapToDouble(flux -> flux.noise() * flux.heightM())
                                .average()
                                .orElseThrow();
    }

    private static List<Flag> flags(List<PlaneReader> planes, double inflowShare, Air air, CurtainSettings settings) {
        Criteria flags = new Criteria();
        List<Curtain> curtains = planes.stream().map(plane -> plane.curtain).toList();
        flags.over(
                "variable-wind-direction",
                "The wind direction scatters widely during the crossings.",
                curtains.stream()
                        .mapToDouble(Curtain::directionScatterDeg)
                        .max()
                        .orElseThrow(),
                30,
                "deg");
        if (planes.stream().anyMatch(PlaneReader::overshoots)) {
            flags.add(Flag.of(
                    "plume-above-boundary-layer",
                    "A crossing above the boundary layer saw a plume, so that height was not used as a lid."));
        }
        flags.over(
                "upwind-inflow",
                "Passes upwind saw this share of the plume heading for the source. It is not subtracted, and the interval allows for it.",
                100 * inflowShare,
                5,
                "%");
        InputFlags inputs = new InputFlags(flags, settings);
        inputs.plumePlace(
                planes.stream().mapToDouble(PlaneReader::widthPerM).max().orElseThrow(),
                planes.stream()
                        .mapToDouble(plane -> plane.attribution.bearingRad())
                        .average()
                        .orElseThrow(),
                curtains.stream()
                        .mapToDouble(Curtain::bearingErrorRad)
                        .average()
                        .orElseThrow());
        inputs.unexplained(planes.stream().anyMatch(plane -> plane.unexplained() > 0));
        inputs.gaps(
                100 * planes.stream().mapToDouble(PlaneReader::inGaps).average().orElseThrow());
        inputs.inletDelay(curtains);
        inputs.standIns(air, curtains);
        return flags.missed();
    }
}
