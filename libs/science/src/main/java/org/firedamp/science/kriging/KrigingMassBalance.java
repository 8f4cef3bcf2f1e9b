package org.firedamp.science.kriging;

import java.util.List;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.plane.CarbonDioxide;
import org.firedamp.science.plane.FlightPlane;
import org.firedamp.science.plane.PaperRate;
import org.firedamp.science.plane.PlaneDiagnostics;
import org.jspecify.annotations.Nullable;

/** The flux through a plane that kriging has filled (Andersen et al. 2023, section 2.4, Eq. 2). */
public final class KrigingMassBalance {

    /**
     * What a plot of the method needs.
     *
     * @param aboveKgPerHour the part of the rate that passes above the kriged plane
     * @param paper its error is the scatter of the wind's speed and direction
     */
    public record Diagnostics(
            PlaneDiagnostics plane,
            KrigedPlane kriged,
            double aboveKgPerHour,
            PaperRate paper,
            @Nullable CarbonDioxide co2) {}

    public record Result(RateEstimate estimate, Diagnostics diagnostics) {}

    private KrigingMassBalance() {}

    public static Result estimate(FlightPlane plane, KrigingSettings settings, Progress progress) {
        progress.report(FlightPlane.PROGRESS, "averaging in cells");
        Cells cells = Cells.of(plane);
        progress.report(0.4, "kriging");
        KrigedPlane kriged = KrigedPlane.of(cells, plane.outline(), settings);
        progress.report(0.9, "integrating");
        double withinKgPerHour = kriged.kgPerHour(plane);
        double kgPerHour = withinKgPerHour + plane.aboveKgPerHour();
        // Layers are another fair way to fill the same gaps.
        double shapeError = Math.abs(kgPerHour - plane.layersKgPerHour());
        RateEstimate estimate = plane.estimate(new FlightPlane.Rate(kgPerHour, shapeError, List.of()));
        PlaneDiagnostics flown = plane.diagnostics();
        return new Result(
                estimate,
                new Diagnostics(
                        flown,
                        kriged,
                        plane.aboveKgPerHour(),
                        paper(flown, withinKgPerHour),
                        plane.carbonDioxide(estimate)));
    }

    private static PaperRate paper(PlaneDiagnostics flown, double withinKgPerHour) {
        double kgPerHour = flown.withMeasuredWind(Math.max(0, withinKgPerHour));
        double offSquareRad = Math.toRadians(flown.offSquareDeg());
        double turnedRad = offSquareRad + Math.toRadians(flown.windDirectionScatterDeg());
        return new PaperRate(
                kgPerHour,
                kgPerHour
                        * Math.hypot(
                                flown.windSpeedScatterMPerS() / Math.max(0.1, flown.measuredWindSpeedMPerS()),
                                1 - Math.cos(turnedRad) / Math.cos(offSquareRad)));
    }
}
