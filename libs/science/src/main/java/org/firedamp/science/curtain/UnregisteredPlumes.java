package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the plumes in a curtain that no known source explains. */
final class UnregisteredPlumes {
    /** As unlikely as a known source's plume three standard deviations from its line. */
    private static final double UNEXPLAINED_COST = 4.5;

    private record Match(double bearingRad, double cost, List<CrosswindProfile.Band> unexplained) {}

    private UnregisteredPlumes() {}

    /** One made-up source for each such plume, as far upwind as the plume's width suggests. */
    static List<Site> find(Curtain curtain, CrosswindProfile profile, List<Site> known, double distanceM) {
        List<CrosswindProfile.Band> bands = profile.bands().stream()
                .sorted(Comparator.comparingDouble(band -> -band.kgPerHour()))
                .toList();
        Match best = IntStream.rangeClosed(-30, 30)
                .mapToObj(step -> match(curtain, bands, known, step / 10.0))
                .min(Comparator.comparingDouble(Match::cost))
                .orElseThrow();
        double usualSigmaM = bands.stream()
                .filter(band -> !best.unexplained().contains(band))
                .findFirst()
                .map(CrosswindProfile.Band::sigmaM)
                .orElse(Attribution.USUAL_SPREAD * Attribution.reachM(distanceM));
        List<Site> sites = new ArrayList<>();
        for (CrosswindProfile.Band band : best.unexplained()) {
            double upwindM = distanceM * Math.max(0.2, Math.min(4, band.sigmaM() / usualSigmaM));
            double leftM = band.centreM() - upwindM * Math.tan(best.bearingRad());
            sites.add(curtain.frame().unregistered(curtain.line().predict(leftM) - upwindM, leftM));
        }
        return sites;
    }

    /** With all plumes turned by one angle, each plume takes the nearest source still free, the largest plume first. */
    private static Match match(Curtain curtain, List<CrosswindProfile.Band> bands, List<Site> known, double sigmas) {
        double bearingRad = Math.max(-1, Math.min(1, sigmas * curtain.bearingErrorRad()));
        double cost = sigmas * sigmas / 2;
        List<Site> free = new ArrayList<>(known);
        List<CrosswindProfile.Band> unexplained = new ArrayList<>();
        for (CrosswindProfile.Band band : bands) {
            ToDoubleFunction<Site> miss = site -> {
                double distanceM = curtain.distanceM(site);
                double offM = band.centreM() - curtain.frame().leftM(site) - distanceM * Math.tan(bearingRad);
                return Math.pow(offM / Math.max(0.03 * distanceM, 0.5 * band.sigmaM()), 2) / 2;
            };
            Optional<Site> owner = free.stream()
                    .min(Comparator.comparingDouble(miss))
                    .filter(site -> miss.applyAsDouble(site) < UNEXPLAINED_COST);
            cost += owner.map(miss::applyAsDouble).orElse(UNEXPLAINED_COST);
            owner.ifPresentOrElse(free::remove, () -> unexplained.add(band));
        }
        return new Match(bearingRad, cost, unexplained);
    }
}
