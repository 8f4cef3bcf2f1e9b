package org.firedamp.science.curtain;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;

/** The quality criteria that an estimate misses. The first five are the paper's (sections 2.4 and 3.2). */
final class CurtainFlags {
    private final TargetRate rate;
    private final Criteria flags = new Criteria();

    private CurtainFlags(TargetRate rate) {
        this.rate = rate;
    }

    static List<Flag> of(TargetRate rate, Air air, CurtainSettings settings) {
        CurtainFlags found = new CurtainFlags(rate);
        InputFlags inputs = new InputFlags(found.flags, settings);
        found.sampling();
        found.plume(inputs);
        found.neighbours();
        inputs.unexplained(rate.unexplainedKgPerHour() > 0);
        inputs.gaps(found.percent(rate.inGapsKgPerHour()));
        inputs.inletDelay(rate.curtains().stream().map(CurtainFlux::curtain).toList());
        inputs.standIns(air, rate.curtains().stream().map(CurtainFlux::curtain).toList());
        return found.flags.missed();
    }

    private DoubleStream each(ToDoubleFunction<CurtainFlux> value) {
        return rate.curtains().stream().mapToDouble(value);
    }

    private double percent(double kgPerHour) {
        return rate.detected() ? 100 * kgPerHour / rate.kgPerHour() : 0;
    }

    private void sampling() {
        flags.under(
                "low-wind",
                "The wind through a curtain is weak.",
                each(flux -> flux.curtain().wind().speedMPerS()).min().orElseThrow(),
                3,
                "m/s");
        flags.over(
                "variable-wind-direction",
                "The wind direction scatters widely during a curtain.",
                each(flux -> flux.curtain().directionScatterDeg()).max().orElseThrow(),
                30,
                "deg");
        flags.under(
                "few-legs",
                "A curtain has few legs.",
                each(flux -> flux.integral().fluxes.stream()
                                .filter(leg -> !leg.transect().ground())
                                .count())
                        .min()
                        .orElseThrow(),
                5,
                "legs");
        flags.under(
                "one-curtain",
                "The estimate rests on one curtain, which no other checks.",
                rate.curtains().size(),
                2,
                "curtains");
        flags.over(
                "open-top",
                "The highest leg still sees the plume, and this share of the rate is extrapolated above it.",
                percent(rate.mean(flux -> flux.integral().sees(flux.integral().highest())
                        ? flux.integral().aboveKgPerHour()
                        : 0)),
                2,
                "%");
        flags.over(
                "open-bottom",
                "This share of the rate is extrapolated below the lowest leg. A car transect would measure it.",
                percent(rate.mean(flux ->
                        flux.integral().hasGround() ? 0 : flux.integral().belowKgPerHour())),
                50,
                "%");
        flags.over(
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

    private void plume(InputFlags inputs) {
        if (!rate.detected()) {
            flags.add(new Flag(
                    "no-plume",
                    "No plume stands out from the background. Read upper95KgPerHour as an upper limit.",
                    rate.kgPerHour(),
                    3 * rate.backgroundKgPerHour(),
                    "kg/h"));
            return;
        }
        flags.over(
                "plume-on-edge",
                "This share of the rate comes from legs that end before the plume does. The rate may be too low.",
                100 * rate.mean(CurtainFlux::cutShare),
                5,
                "%");
        inputs.plumePlace(
                each(CurtainFlux::widthPerM).max().orElseThrow(),
                rate.mean(flux -> flux.attribution().bearingRad()),
                rate.mean(flux -> flux.curtain().bearingErrorRad()));
    }

    private void neighbours() {
        double limit = Math.max(0.1 * rate.kgPerHour(), 3 * rate.backgroundKgPerHour());
        String others = rate.curtains().stream()
                .flatMap(flux -> flux.attribution().sites().stream()
                        .filter(site -> !site.equals(rate.target())
                                && flux.attribution().overlap(site, rate.target())))
                .map(Site::id)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        flags.over(
                "plumes-overlap",
                "This much methane cannot be told from that of " + (others.isEmpty() ? "other sources" : others)
                        + ". The split is uncertain and the interval allows for it. List neighbours that were not emitting in silentSources.",
                rate.mean(CurtainFlux::doubtKgPerHour),
                limit,
                "kg/h");
        flags.over(
                "unregistered-plume",
                "A plume that no registered source explains crosses the curtains. It is not in the rate.",
                rate.mean(flux -> flux.attribution().unregisteredKgPerHour()),
                limit,
                "kg/h");
        CurtainDiagnostics.Inflow inflow = rate.inflow();
        if (inflow != null) {
            flags.over(
                    "upwind-inflow",
                    "The upwind legs saw a plume heading for the source. It is not subtracted, and the interval allows for it.",
                    inflow.rateKgPerHour(),
                    0.05 * rate.kgPerHour(),
                    "kg/h");
        }
    }
}
