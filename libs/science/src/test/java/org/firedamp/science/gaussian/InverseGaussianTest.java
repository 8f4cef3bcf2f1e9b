package org.firedamp.science.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.science.plane.DroneFlights.KG_PER_HOUR;
import static org.firedamp.science.plane.DroneFlights.STEADY;
import static org.firedamp.science.plane.DroneFlights.bell;
import static org.firedamp.science.plane.DroneFlights.codes;
import static org.firedamp.science.plane.DroneFlights.painted;
import static org.firedamp.science.plane.DroneFlights.plane;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.plane.DroneFlights;
import org.firedamp.science.plane.FlightPlane;
import org.firedamp.science.simulation.Emitter;
import org.junit.jupiter.api.Test;

class InverseGaussianTest {
    static final GaussianSettings QUICK = new GaussianSettings(100);

    static InverseGaussian.Result fit(FlightPlane plane) {
        return InverseGaussian.estimate(plane, QUICK, Progress.NONE);
    }

    @Test
    void thePapersEquationComesBackWithItsFiveParameters() {
        InverseGaussian.Result result = fit(painted(
                (leftM, heightM) -> 6 * bell(leftM + 12, 18) * (bell(heightM - 16, 13) + bell(heightM + 16, 13))));
        GaussianPlume plume = result.diagnostics().fit().plume();
        assertThat(new double[] {plume.sigmaYM(), plume.sigmaZM(), plume.heightM(), plume.leftM()})
                .containsExactly(new double[] {18, 13, 16, -12}, within(0.1));
        assertThat(result.estimate().rateKgPerHour())
                .isCloseTo(
                        6 * 2 * Math.PI * 18 * 13 * DroneFlights.PAINTED_KG_PER_HOUR_PER_PPM_M2, withinPercentage(1));
        assertThat(result.diagnostics().fit().fittedPpm())
                .hasSameSizeAs(result.diagnostics().plane().samples());
    }

    @Test
    void smoothingTheModelRecoversTheWidthThatTheAirCoreBlurred() {
        InverseGaussian.Result result = fit(plane(STEADY));
        // The simulated plume's σ is 0.11 × 200 m; 33 s at 3 m/s blur it to 36 m.
        assertThat(result.diagnostics().fit().plume().sigmaYM()).isCloseTo(21.7, within(1.0));
        assertThat(result.estimate().rateKgPerHour()).isCloseTo(KG_PER_HOUR, withinPercentage(5));
        assertThat(result.estimate().flags()).isEmpty();
    }

    @Test
    void theAnalyticDerivativesAreTheModelsSlopes() {
        PlumeModel model = new PlumeModel(plane(STEADY).points());
        double[] at = {Math.log(30), Math.log(17), 14, -8};
        double[] analytic = model.products(at).withData();
        for (int i = 0; i < at.length; i++) {
            double[] up = at.clone();
            double[] down = at.clone();
            up[i] += 1e-4;
            down[i] -= 1e-4;
            double slope =
                    (model.products(up).withData()[0] - model.products(down).withData()[0]) / 2e-4;
            assertThat(analytic[i + 1]).isCloseTo(slope, withinPercentage(0.01));
        }
    }

    @Test
    void aNeedleThroughOneSpikeIsRejectedForThePlume() {
        FlightPlane plane = painted((leftM, heightM) ->
                bell(leftM, 20) * bell(heightM - 30, 12) + 25 * bell(leftM - 14, 2) * bell(heightM - 25, 1));
        InverseGaussian.Result result = fit(plane);
        assertThat(result.diagnostics().fit().rejectedNeedle().sigmaYM()).isLessThan(4);
        assertThat(codes(result.estimate())).contains("needle-rejected");
        // How deep the spike reaches is unknown: between not at all, and through its leg's whole layer.
        double broadKgPerHour = 2 * Math.PI * 20 * 12 * DroneFlights.PAINTED_KG_PER_HOUR_PER_PPM_M2;
        assertThat(result.estimate().rateKgPerHour()).isBetween(broadKgPerHour, plane.layersKgPerHour());
    }

    @Test
    void aPlumeSeenAtOneHeightOrOnlyByItsFringeIsNotPinned() {
        assertThatThrownBy(() -> fit(painted((leftM, heightM) -> 5 * bell(leftM, 20) * bell(heightM - 35, 2))))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("do not pin")
                .hasMessageContaining("one height");
        assertThatThrownBy(() -> fit(painted((leftM, heightM) -> 50 * bell(leftM, 20) * bell(heightM - 105, 22))))
                .hasMessageContaining("in the flown area");
    }

    @Test
    void aCentreAboveTheLegsAndASecondPlumeAreFlagged() {
        assertThat(codes(fit(painted((leftM, heightM) -> 5 * bell(leftM, 20) * bell(heightM - 80, 25)))
                        .estimate()))
                .contains("fitted-centre-outside");
        FlightPlane two = painted((leftM, heightM) ->
                5 * bell(leftM + 40, 8) * bell(heightM - 20, 9) + 3 * bell(leftM - 50, 8) * bell(heightM - 55, 9));
        assertThat(codes(fit(two).estimate())).containsAnyOf("fit-far-from-mass-balance", "plume-too-wide");
    }

    @Test
    void cleanAirIsAnUpperLimitWithNoFit() {
        InverseGaussian.Result result = fit(plane(STEADY.with(new Emitter(0, 0, 25, 0))));
        assertThat(codes(result.estimate())).containsExactly("no-plume");
        assertThat(result.diagnostics().fit()).isNull();
    }

    @Test
    void oneThreadAndFourGiveTheSameNumbers() throws Exception {
        FlightPlane plane = plane(DroneFlights.TURBULENT.scenario());
        assertThat(fitOn(1, plane)).usingRecursiveComparison().isEqualTo(fitOn(4, plane));
    }

    static InverseGaussian.Result fitOn(int threads, FlightPlane plane) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> fit(plane)).get();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void theSearchCanBeCancelledMidway() {
        assertThatThrownBy(() -> InverseGaussian.estimate(plane(STEADY), QUICK, (fraction, stage) -> {
                    if (fraction > 0.3 && fraction < 0.6) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }
}
