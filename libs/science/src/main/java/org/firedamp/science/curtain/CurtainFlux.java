package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** One target's flux through one curtain, with its errors and the doubts over whose plume it is.
 *
 * @param nearerWidthPerM the largest {@link #widthPerM} in a nearer curtain: plumes too wide there for one source do not
 *     become one source's by merging further on
 */
record CurtainFlux(
        Site target,
        Curtain curtain,
        Attribution attribution,
        VerticalIntegral integral,
        Attribution.Share share,
        Gaps gaps,
        double nearerWidthPerM) {
    /** Briggs's most unstable plume has 0.22. */
    static final double WIDEST_PER_M = 0.3;

    static final double LEAST_COVERAGE = 0.85;

    /** Hears why a leg does not serve this target. */
    interface Objection {
        void raise(Leg leg, String reason);
    }

    static Optional<CurtainFlux> of(
            Site target,
            Curtain curtain,
            Attribution attribution,
            List<LegPlumes> plumes,
            double nearerWidthPerM,
            CurtainSettings settings,
            Objection objection) {
        List<LegPlumes.Flux> legs = new ArrayList<>();
        List<LegPlumes.Flux> ground = new ArrayList<>();
        List<LegPlumes.Flux> leftOut = new ArrayList<>();
        for (LegPlumes leg : plumes) {
            LegPlumes.Flux flux = leg.flux(target);
            if (leg.transect.coverage(attribution.centreM(target), attribution.sigmaM(target)) < LEAST_COVERAGE
                    || (leg.transect.ground() && flux.reach() != LegPlumes.Reach.CLEAN_AIR)) {
                objection.raise(leg.transect.leg, "ends, or has a gap in its data, where the plume crosses");
                if (!leg.transect.ground()) {
                    leftOut.add(flux);
                }
            } else {
                (leg.transect.ground() ? ground : legs).add(flux);
            }
        }
        if (Layers.levels(legs.stream().mapToDouble(LegPlumes.Flux::heightM).toArray())
                        .size()
                < 2) {
            Stream.concat(legs.stream(), ground.stream())
                    .forEach(flux -> objection.raise(
                            flux.transect().leg, "no leg at another height crosses the whole plume at this distance"));
            return Optional.empty();
        }
        BoundaryLayers.Top top = curtain.top();
        double secondsInPlume = 4
                * attribution.sigmaM(target)
                / curtain.mean(
                        leg -> leg.speedMPerS() * Math.max(1, leg.leg.samples().stepS() / 2));
        VerticalIntegral integral = new VerticalIntegral(
                legs,
                ground,
                curtain.distanceM(target),
                top == null || overshoots(curtain) ? null : top.heightM(),
                curtain.windOrigin() == LegWind.Origin.PARAMETER ? null : settings.roughnessLengthM(),
                secondsInPlume);
        CurtainFlux result = new CurtainFlux(
                target,
                curtain,
                attribution,
                integral,
                attribution.share(List.of(target)),
                Gaps.of(legs, leftOut),
                nearerWidthPerM);
        Optional<String> fault = result.fault();
        fault.ifPresent(reason -> integral.fluxes.forEach(flux -> objection.raise(flux.transect().leg, reason)));
        return fault.isPresent() ? Optional.empty() : Optional.of(result);
    }

    /** Legs above the boundary layer are kept only if they hold plume, which shows that its height is wrong. */
    static boolean overshoots(Curtain curtain) {
        BoundaryLayers.Top top = curtain.top();
        return top != null && curtain.legs().get(curtain.legs().size() - 1).leg.heightM() > top.heightM();
    }

    private Optional<String> fault() {
        if (gaps.spoiled()) {
            return Optional.of(Gaps.SPOILED);
        }
        if (share(leg -> leg.reach() == LegPlumes.Reach.CORE) > 0.4) {
            return Optional.of("too short to reach clean air on both sides of the plume");
        }
        if (!seen()
                && !integral.hasGround()
                && integral.levels.get(0).heightM() > 1.5 * VerticalShape.usualDepthM(distanceM())) {
            return Optional.of("saw no plume, but flew so high that one could have passed underneath");
        }
        if ((curtain.top() == null || overshoots(curtain))
                && integral.sees(integral.highest())
                && integral.aboveKgPerHour() > 0.25 * kgPerHour()) {
            return Optional.of(
                    "the plume goes on above the highest leg and no boundary layer above it is known; give boundaryLayerM");
        }
        return Optional.empty();
    }

    double kgPerHour() {
        return integral.kgPerHour();
    }

    double distanceM() {
        return curtain.distanceM(target);
    }

    boolean seen() {
        return integral.fluxes.stream().anyMatch(LegPlumes.Flux::seen);
    }

    /** The mean of a property of the plume over the legs that saw it, weighted by their flux; 0 if none did. */
    double plumeMean(ToDoubleFunction<LegPlumes.Flux> value) {
        ToDoubleFunction<LegPlumes.Flux> weight = leg -> leg.seen() ? Math.max(0, leg.flux()) : 0;
        double total = integral.sum(weight);
        return total > 0 ? integral.sum(leg -> weight.applyAsDouble(leg) * value.applyAsDouble(leg)) / total : 0;
    }

    /** The plume's own width over its distance, with the instrument's blur taken out; or a nearer curtain's if larger. */
    double widthPerM() {
        double ownM = Math.sqrt(
                Math.max(0, Math.pow(plumeMean(LegPlumes.Flux::sigmaM), 2) - Math.pow(attribution.blurM(), 2)));
        return Math.max(nearerWidthPerM, ownM / distanceM());
    }

    double cutShare() {
        return share(leg -> leg.reach() != LegPlumes.Reach.CLEAN_AIR);
    }

    private double share(Predicate<LegPlumes.Flux> legs) {
        ToDoubleFunction<LegPlumes.Flux> size = leg -> Math.abs(leg.flux()) + leg.noise() + 1e-12;
        return integral.sum(leg -> legs.test(leg) ? size.applyAsDouble(leg) : 0) / integral.sum(size);
    }

    /** How much of the flux may be another source's, at 95 %. */
    double maybeOthersKgPerHour() {
        double doubt = widthPerM() > WIDEST_PER_M ? 1 : share.best() > 0 ? 1 - share.least() / share.best() : 0;
        return doubt * Math.max(0, kgPerHour());
    }

    /** How much of what went to other sources may be the target's, at 95 %. */
    double maybeOursKgPerHour() {
        double reachM = (seen() ? 0.3 : 0.7) * distanceM();
        double nearby = attribution.sites().stream()
                .filter(site -> !site.registered()
                        && Math.abs(attribution.centreM(site) - attribution.centreM(target)) < reachM)
                .mapToDouble(attribution::kgPerHour)
                .sum();
        double allKgPerHour =
                share.best() > 0.1 ? Math.max(0, kgPerHour()) / share.best() : attribution.totalKgPerHour();
        return Math.max(nearby, (share.most() - share.best()) * allKgPerHour);
    }

    /** The flux of one sample on each leg that is as high as the noise. No upper limit can be lower. */
    double detectableKgPerHour() {
        return integral.sum(leg -> leg.transect().enhancement.noisePpm()
                * Math.sqrt(StatUtils.sumSq(leg.transect().fluxPerPpm) / leg.transect().fluxPerPpm.length));
    }

    double doubtKgPerHour() {
        return Math.max(maybeOthersKgPerHour(), maybeOursKgPerHour());
    }

    /** The errors of extrapolation that all curtains of a flight share: the family of shapes, the log law and the lid. */
    double sharedExtrapolationErrorKgPerHour() {
        BoundaryLayers.Top top = curtain.top();
        double lid = top == null
                ? 0
                : top.relativeError()
                        * integral.lidM
                        * integral.lidShare()
                        * integral.mean(integral.highest(), LegPlumes.Flux::flux);
        return Math.sqrt(Math.pow(0.07 * integral.belowKgPerHour(), 2)
                + Math.pow(0.15 * integral.aboveKgPerHour(), 2)
                + lid * lid);
    }

    double windSpeedErrorKgPerHour() {
        return integral.sum(leg -> leg.load() * leg.transect().wind.speedErrorMPerS());
    }

    /** Only second order on a curtain square to the wind. */
    double windDirectionErrorKgPerHour() {
        double errorRad = Math.toRadians(curtain.mean(leg -> leg.wind.directionErrorDeg()));
        return Math.abs(kgPerHour())
                * Math.hypot(curtain.line().getSlope() * errorRad, errorRad * errorRad / Math.sqrt(2));
    }

    /** Eq. 3: the pointwise errors, half the gap to the ground, and half the gap above the plume, added linearly. */
    CurtainDiagnostics.PaperError paperError() {
        List<Layers.Level> levels = integral.levels;
        double bottom = integral.hasGround()
                ? 0
                : Math.max(0, integral.mean(levels.get(0), LegPlumes.Flux::flux))
                        * levels.get(0).heightM()
                        / 2;
        double top = 0;
        for (int i = 0; i < levels.size(); i++) {
            if (integral.sees(levels.get(i))) {
                double nextM = i + 1 < levels.size() ? levels.get(i + 1).heightM() : integral.lidM;
                top = Math.max(0, integral.mean(levels.get(i), LegPlumes.Flux::flux))
                        * (nextM - levels.get(i).heightM())
                        / 2;
            }
        }
        double flux = integral.sum(LegPlumes.Flux::paperError);
        return new CurtainDiagnostics.PaperError(target.id(), flux + bottom + top, flux, bottom, top);
    }
}
