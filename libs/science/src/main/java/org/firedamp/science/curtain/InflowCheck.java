package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the legs upwind of the targets saw coming. */
final class InflowCheck {
    /** Air that crosses an upwind leg further than this from a target's line, per metre it has to go, misses its plume. */
    private static final double FUNNEL_PER_M = 0.25;

    record Upwind(Transect transect, Frame frame) {}

    private final List<Upwind> legs;

    InflowCheck(List<CurtainFinder.Placed> upwind, Air air, CurtainSettings settings) {
        legs = upwind.stream()
                .map(placed -> new Upwind(
                        new Transect(placed.leg(), placed.wind(), placed.frame(), air, settings), placed.frame()))
                .toList();
    }

    List<Upwind> legs() {
        return legs;
    }

    /** Whether the upwind legs crossed the place of this neighbour's plume, low enough to meet it, and found none. */
    boolean clears(Site neighbour) {
        int crossed = 0;
        for (Upwind leg : legs) {
            double distanceM = leg.frame()
                    .crossing(leg.transect().leg.samples(), neighbour)
                    .distanceM();
            double axisM = leg.frame().leftM(neighbour);
            double sigmaM = 1.3 * Attribution.USUAL_SPREAD * Attribution.reachM(Math.max(1, distanceM));
            if (distanceM > 0 && leg.transect().seesPlume(axisM - 3 * sigmaM, axisM + 3 * sigmaM)) {
                return false;
            }
            if (distanceM > 0
                    && leg.transect().coverage(axisM, sigmaM) > 0.98
                    && leg.transect().leg.heightM() < VerticalShape.usualDepthM(distanceM)) {
                crossed++;
            }
        }
        return crossed > 0;
    }

    /** The plumes heading for the target's own, which a curtain at this distance downwind of it would count. */
    Optional<CurtainDiagnostics.Inflow> towards(Site target, double curtainM) {
        List<Transect> crossing = new ArrayList<>();
        List<Double> fluxes = new ArrayList<>();
        for (Upwind leg : legs) {
            Transect transect = leg.transect();
            Frame.Crossing at = leg.frame().crossing(transect.leg.samples(), target);
            double reachM = FUNNEL_PER_M * (curtainM - at.distanceM());
            if (at.distanceM() <= 0 && at.missM() < reachM) {
                boolean[] inPlume = LegPlumes.strongPeaks(transect);
                crossing.add(transect);
                fluxes.add(IntStream.range(0, inPlume.length)
                        .filter(i -> inPlume[i]
                                && Math.abs(transect.leftM[i] - leg.frame().leftM(target)) < reachM)
                        .mapToDouble(i -> transect.enhancement.excessPpm(i) * transect.fluxPerPpm[i])
                        .sum());
            }
        }
        if (crossing.isEmpty()) {
            return Optional.empty();
        }
        // Few legs are flown upwind, so the highest is taken to stand for as much again above it as below.
        double[] depthM = Layers.fromGroundM(crossing);
        Layers.Level highest =
                Layers.levels(crossing.stream()
                                .mapToDouble(transect -> transect.leg.heightM())
                                .toArray())
                        .stream()
                        .reduce((lower, upper) -> upper)
                        .orElseThrow();
        highest.legs().forEach(leg -> depthM[leg] *= 2);
        double kgPerHour = Math.max(
                0,
                IntStream.range(0, depthM.length)
                        .mapToDouble(leg -> depthM[leg] * fluxes.get(leg))
                        .sum());
        return Optional.of(new CurtainDiagnostics.Inflow(
                target.id(),
                crossing.stream().map(transect -> transect.leg.id()).toList(),
                kgPerHour > 0,
                kgPerHour));
    }
}
