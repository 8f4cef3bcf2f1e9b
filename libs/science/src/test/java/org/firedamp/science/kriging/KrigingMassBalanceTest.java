package org.firedamp.science.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.science.plane.DroneFlights.KG_PER_HOUR;
import static org.firedamp.science.plane.DroneFlights.STEADY;
import static org.firedamp.science.plane.DroneFlights.bell;
import static org.firedamp.science.plane.DroneFlights.column;
import static org.firedamp.science.plane.DroneFlights.plan;
import static org.firedamp.science.plane.DroneFlights.plane;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.plane.DroneFlights;
import org.firedamp.science.plane.FlightPlane;
import org.firedamp.science.plane.PlaneSettings;
import org.firedamp.science.simulation.DroneScenario;
import org.firedamp.science.simulation.DroneSimulator;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightPlan.Stack;
import org.firedamp.science.simulation.Instruments;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SimulatedDroneFlight;
import org.junit.jupiter.api.Test;

class KrigingMassBalanceTest {

    static KrigingMassBalance.Result krige(FlightPlane plane) {
        return KrigingMassBalance.estimate(plane, KrigingSettings.DEFAULTS, Progress.NONE);
    }

    @Test
    void aFieldOfKnownIntegralAndNoBellShapeGivesItsFlux() {
        // A pyramid of 4 ppm on 80 m by 60 m holds 4 × 40 × 30 ppm m².
        FlightPlane plane = DroneFlights.painted((leftM, heightM) ->
                4 * Math.max(0, 1 - Math.abs(leftM - 10) / 40) * Math.max(0, 1 - Math.abs(heightM - 35) / 30));
        assertThat(krige(plane).estimate().rateKgPerHour())
                .isCloseTo(4800 * DroneFlights.PAINTED_KG_PER_HOUR_PER_PPM_M2, withinPercentage(1.5));
    }

    @Test
    void theDualFormPredictsAsTheTextbookSystemDoes() {
        SplittableRandom random = new SplittableRandom(3);
        int n = 23;
        Cells cells = new Cells(
                column(n, i -> random.nextDouble(100)),
                column(n, i -> random.nextDouble(30)),
                column(n, i -> random.nextDouble(5)));
        double[][] system = new double[n + 1][n + 1];
        double[] right = new double[n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                system[i][j] = i == j ? 0 : gamma(cells, i, cells.leftM()[j], cells.heightM()[j]);
            }
            system[i][n] = 1;
            system[n][i] = 1;
            right[i] = gamma(cells, i, 41, 7);
        }
        right[n] = 1;
        RealVector weights = new LUDecomposition(new Array2DRowRealMatrix(system))
                .getSolver()
                .solve(new ArrayRealVector(right));
        assertThat(new OrdinaryKriging(cells, new Variogram(0.2, 3, 60, 15)).ppmAt(41, 7))
                .isCloseTo(weights.getSubVector(0, n).dotProduct(new ArrayRealVector(cells.ppm())), within(1e-10));
    }

    static double gamma(Cells cells, int cell, double leftM, double heightM) {
        double r = Math.min(1, Math.hypot((cells.leftM()[cell] - leftM) / 60, (cells.heightM()[cell] - heightM) / 15));
        return 0.2 + 3 * (1.5 * r - 0.5 * r * r * r);
    }

    @Test
    void theVariogramFollowsThePlumesProportionsUnlessItIsGiven() {
        FlightPlane flat = DroneFlights.painted((leftM, heightM) -> 5 * bell(leftM, 28) * bell(heightM - 40, 9));
        FlightPlane tall = DroneFlights.painted((leftM, heightM) -> 5 * bell(leftM, 9) * bell(heightM - 40, 18));
        Variogram ofFlat = krige(flat).diagnostics().kriged().variogram();
        Variogram ofTall = krige(tall).diagnostics().kriged().variogram();
        assertThat(ofFlat.horizontalRangeM()).isGreaterThan(2 * ofFlat.verticalRangeM());
        assertThat(ofTall.horizontalRangeM()).isLessThan(ofTall.verticalRangeM());

        Variogram given = KrigingMassBalance.estimate(flat, new KrigingSettings(70.0, 45.0), Progress.NONE)
                .diagnostics()
                .kriged()
                .variogram();
        assertThat(List.of(given.horizontalRangeM(), given.verticalRangeM())).containsExactly(70.0, 45.0);
    }

    @Test
    void legsCrowdedAndRepeatedInThePlumeDoNotRaiseTheRate() {
        Stack uneven = new Stack(200, List.of(25.0, 5.0, 25.0, 100.0, 20.0, 25.0, 14.0, 45.0, 30.0, 25.0, 65.0));
        assertThat(krige(plane(STEADY.with(plan(300, 0, uneven)))).estimate().rateKgPerHour())
                .isCloseTo(KG_PER_HOUR, withinPercentage(6));
    }

    @Test
    void thePapersWindFromTheMastGivesTooLittle() {
        KrigingMassBalance.Result result = krige(plane(STEADY));
        assertThat(result.estimate().rateKgPerHour()).isCloseTo(KG_PER_HOUR, withinPercentage(5));
        assertThat(result.diagnostics().paper().rateKgPerHour()).isBetween(0.75 * KG_PER_HOUR, 0.9 * KG_PER_HOUR);
    }

    @Test
    void cleanAirIsAnUpperLimit() {
        KrigingMassBalance.Result result = krige(plane(STEADY.with(new Emitter(0, 0, 25, 0))));
        assertThat(DroneFlights.codes(result.estimate())).containsExactly("no-plume");
        assertThat(result.estimate().upper95KgPerHour()).isBetween(0.01, 2.0);
    }

    @Test
    void fiftyThousandSamplesLeaveTheSystemItsSizeWhetherFastOrLong() {
        Stack sixtyStacks = new Stack(
                200,
                IntStream.range(0, 480).mapToObj(leg -> 6.0 + 12 * (leg % 8)).toList());
        for (Scenario scenario :
                List.of(STEADY.with(new Instruments(52, 0, 0, 0.01, 0)), STEADY.with(plan(300, 0, sixtyStacks)))) {
            SimulatedDroneFlight flight = DroneSimulator.fly(new DroneScenario(scenario, 0, List.of(10.0), 4.6), 1);
            FlightPlane plane = plane(flight.drone(), flight.winds(), PlaneSettings.DEFAULTS);
            KrigingMassBalance.Result result = krige(plane);
            assertThat(flight.drone().timeS().length).isGreaterThan(50_000);
            assertThat(Cells.of(plane).size()).isLessThanOrEqualTo(Cells.MOST);
            assertThat(plane.points().size()).isLessThan(15_000);
            assertThat(result.diagnostics().plane().samples()).hasSizeLessThanOrEqualTo(2000);
            assertThat(result.estimate().rateKgPerHour()).isCloseTo(KG_PER_HOUR, withinPercentage(5));
        }
    }
}
