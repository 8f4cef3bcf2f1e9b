package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.firedamp.science.estimate.Flag;
import org.jspecify.annotations.Nullable;

/** The quality criteria that an estimate misses. The first five are the paper's (sections 2.4 and 3.2). */
final class CurtainFlags {
    private final TargetRate rate;
    private final List<Flag> flags = new ArrayList<>();

    private CurtainFlags(TargetRate rate) {
        this.rate = rate;
    }

    static List<Flag> of(TargetRate rate, Air air, CurtainSettings settings) {
        CurtainFlags found = new CurtainFlags(rate);
        found.sampling();
        found.plume();
        found.neighbours();
        found.inletDelay(settings);
        found.standIns(air, settings);
        return found.flags;
    }

    private DoubleStream each(ToDoubleFunction<CurtainFlux> value) {
        return rate.curtains().stream().mapToDouble(value);
    }

    private void under(String code, String message, double value, double limit, @Nullable String unit) {
        if (value < limit) {
            flags.add(new Flag(code, message, value, limit, unit));
        }
    }

    private void over(String code, String message, double value, double limit, @Nullable String unit) {
        if (value > limit) {
            flags.add(new Flag(code, message, value, limit, unit));
        }
    }

    private double percent(double kgPerHour) {
        return rate.detected() ? 100 * kgPerHour / rate.kgPerHour() : 0;
    }

    private void sampling() {
        under(
                "low-wind",
                "The wind through a curtain is weak.",
                each(flux -> flux.curtain().wind().speedMPerS()).min().orElseThrow(),
                3,
                "m/s");
        over(
                "variable-wind-direction",
                "The wind direction scatters widely during a curtain.",
                each(flux -> flux.curtain().directionScatterDeg()).max().orElseThrow(),
                30,
                "deg");
        under(
                "few-legs",
                "A curtain has few legs.",
                each(flux -> flux.integral().fluxes.stream()
                                .filter(leg -> !leg.transect().ground())
                                .count())
                        .min()
                        .orElseThrow(),
                5,
                "legs");
        under(
                "one-curtain",
                "The estimate rests on one curtain, which no other checks.",
                rate.curtains().size(),
                2,
                "curtains");
        over(
                "open-top",
                "The highest leg still sees the plume, and this share of the rate is extrapolated above it.",
                percent(rate.mean(flux -> flux.integral().sees(flux.integral().highest())
                        ? flux.integral().aboveKgPerHour()
                        : 0)),
                2,
                "%");
        over(
                "open-bottom",
                "This share of the rate is extrapolated below the lowest leg. A car transect would measure it.",
                percent(rate.mean(flux ->
                        flux.integral().hasGround() ? 0 : flux.integral().belowKgPerHour())),
                50,
                "%");
        over(
                "curtains-disagree",
                "The curtains differ by this many times the scatter that their legs predict.",
                rate.disagreement(),
                2.5,
                null);
        if (rate.curtains().stream().anyMatch(flux -> CurtainFlux.overshoots(flux.curtain()))) {
            flags.add(Flag.of(
                    "plume-above-boundary-layer",
                    "A leg above the boundary layer saw a plume, so that height was not used as a lid."));
        }
    }

    private void plume() {
        if (!rate.detected()) {
            flags.add(new Flag(
                    "no-plume",
                    "No plume stands out from the background. Read upper95KgPerHour as an upper limit.",
                    rate.kgPerHour(),
                    3 * rate.backgroundKgPerHour(),
                    "kg/h"));
            return;
        }
        over(
                "plume-on-edge",
                "This share of the rate comes from legs that end before the plume does. The rate may be too low.",
                100 * rate.mean(CurtainFlux::cutShare),
                5,
                "%");
        over(
                "plume-too-wide",
                "The plume's width over its distance is too large for one source here. Part of it may come from elsewhere.",
                each(CurtainFlux::widthPerM).max().orElseThrow(),
                CurtainFlux.WIDEST_PER_M,
                null);
        over(
                "plume-off-axis",
                "The plume lies this far from the wind's line through the source. Check the wind direction and the source's position.",
                Math.abs(Math.toDegrees(rate.mean(flux -> flux.attribution().bearingRad()))),
                2 * Math.toDegrees(rate.mean(flux -> flux.curtain().bearingErrorRad())),
                "deg");
    }

    private void neighbours() {
        double limit = Math.max(0.1 * rate.kgPerHour(), 3 * rate.backgroundKgPerHour());
        String others = rate.curtains().stream()
                .flatMap(flux -> flux.attribution().sites().stream()
                        .filter(site -> !site.equals(rate.target())
                                && Math.abs(flux.attribution().centreM(site)
                                                - flux.attribution().centreM(rate.target()))
                                        < 4
                                                * (flux.attribution().sigmaM(site)
                                                        + flux.attribution().sigmaM(rate.target()))))
                .map(Site::id)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        over(
                "plumes-overlap",
                "This much methane cannot be told from that of " + (others.isEmpty() ? "other sources" : others)
                        + ". The split is uncertain and the interval allows for it. List neighbours that were not emitting in silentSources.",
                rate.mean(CurtainFlux::doubtKgPerHour),
                limit,
                "kg/h");
        over(
                "unregistered-plume",
                "A plume that no registered source explains crosses the curtains. It is not in the rate.",
                rate.mean(flux -> flux.attribution().sites().stream()
                        .filter(site -> !site.registered())
                        .mapToDouble(flux.attribution()::kgPerHour)
                        .sum()),
                limit,
                "kg/h");
        CurtainDiagnostics.Inflow inflow = rate.inflow();
        if (inflow != null) {
            over(
                    "upwind-inflow",
                    "The upwind legs saw a plume heading for the source. It is not subtracted, and the interval allows for it.",
                    inflow.rateKgPerHour(),
                    0.05 * rate.kgPerHour(),
                    "kg/h");
        }
    }

    /** A wrong delay moves the plume one way on legs flown to the left, and the other way on legs flown to the right. */
    private void inletDelay(CurtainSettings settings) {
        SimpleRegression shift = new SimpleRegression(false);
        for (CurtainFlux flux : rate.curtains()) {
            List<LegPlumes.Flux> legs = flux.integral().fluxes.stream()
                    .filter(leg -> leg.seen() && !leg.transect().ground())
                    .toList();
            ToDoubleFunction<LegPlumes.Flux> velocity =
                    leg -> leg.transect().heading() * leg.transect().speedMPerS();
            double meanVelocity = legs.stream().mapToDouble(velocity).average().orElse(0);
            double meanCentreM =
                    legs.stream().mapToDouble(LegPlumes.Flux::centreM).average().orElse(0);
            legs.forEach(leg -> shift.addData(velocity.applyAsDouble(leg) - meanVelocity, leg.centreM() - meanCentreM));
        }
        if (shift.getN() >= 6 && Math.abs(shift.getSlope()) > Math.max(3, 4 * shift.getSlopeStdErr())) {
            flags.add(new Flag(
                    "inlet-delay",
                    "The plume shifts with the direction of flight. This inletDelayS would line the legs up.",
                    settings.inletDelayS() + shift.getSlope(),
                    null,
                    "s"));
        }
    }

    private void standIns(Air air, CurtainSettings settings) {
        unused("windSpeedMPerS", settings.windSpeedMPerS(), air.lacked("windSpeedMPerS"), "m/s");
        unused("windFromDeg", settings.windFromDeg(), air.lacked("windFromDeg"), "deg");
        unused("temperatureK", settings.temperatureK(), air.lacked("temperatureK"), "K");
        unused("pressureHpa", settings.pressureHpa(), air.lacked("pressureHpa"), "hPa");
        unused(
                "boundaryLayerM",
                settings.boundaryLayerM(),
                rate.curtains().stream()
                        .map(flux -> flux.curtain().top())
                        .anyMatch(top -> top != null && top.origin().equals(BoundaryLayers.PARAMETER)),
                "m");
        if (!air.assumed().isEmpty()) {
            flags.add(Flag.of(
                    "standard-atmosphere",
                    "The air's density is taken from the standard atmosphere over ground at sea level. Give "
                            + String.join(" and ", air.assumed()) + "."));
        }
    }

    private void unused(String parameter, @Nullable Double given, boolean used, String unit) {
        if (given != null && !used) {
            flags.add(new Flag(
                    "stand-in-unused",
                    parameter + " was not used, because the data has a measurement.",
                    given,
                    null,
                    unit));
        }
    }
}
