package org.firedamp.science.curtain;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.jspecify.annotations.Nullable;

/** The flags that question a job's sources and parameters. */
record InputFlags(Criteria flags, CurtainSettings settings) {
    void plumePlace(double widthPerM, double bearingRad, double bearingErrorRad) {
        flags.over(
                "plume-too-wide",
                "The plume's width over its distance is too large for one source here. Part of it may come from elsewhere.",
                widthPerM,
                CurtainFlux.WIDEST_PER_M,
                null);
        flags.over(
                "plume-off-axis",
                "The plume lies this far from the wind's line through the source. Check the wind direction and the source's position.",
                Math.abs(Math.toDegrees(bearingRad)),
                2 * Math.toDegrees(bearingErrorRad),
                "deg");
    }

    /** A wrong delay moves the plume one way on legs flown to the left, and the other way on legs flown to the right. */
    void inletDelay(List<List<LegPlumes.Flux>> curtains) {
        SimpleRegression shift = new SimpleRegression(false);
        for (List<LegPlumes.Flux> curtain : curtains) {
            List<LegPlumes.Flux> legs = curtain.stream()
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

    void standIns(Air air, List<Curtain> curtains) {
        unused("windSpeedMPerS", settings.windSpeedMPerS(), air.lacked("windSpeedMPerS"), "m/s");
        unused("windFromDeg", settings.windFromDeg(), air.lacked("windFromDeg"), "deg");
        unused("temperatureK", settings.temperatureK(), air.lacked("temperatureK"), "K");
        unused("pressureHpa", settings.pressureHpa(), air.lacked("pressureHpa"), "hPa");
        unused(
                "boundaryLayerM",
                settings.boundaryLayerM(),
                curtains.stream()
                        .map(Curtain::top)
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
