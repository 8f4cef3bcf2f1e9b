package org.firedamp.science.validation;

import java.util.ArrayList;
import java.util.List;
import org.firedamp.science.crossing.BinnedMassBalance;
import org.firedamp.science.crossing.BinnedSettings;
import org.firedamp.science.crossing.PlumeSettings;
import org.firedamp.science.crossing.SingleTransect;
import org.firedamp.science.crossing.SingleTransectSettings;
import org.firedamp.science.curtain.CrossingSurvey;
import org.firedamp.science.curtain.CurtainSettings;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Scenario;

/** The binned mass balance and the single transect on simulated releases. Neither is told the plume's depth. */
public final class CrossingValidation {
    /** The seeds below were used for tuning. */
    private static final long FIRST_SEED = 30_000;

    private static final String BINNED = "binned-mass-balance";
    private static final String SINGLE = "single-transect";

    private CrossingValidation() {}

    public static List<Study> studies() {
        List<Study> studies = new ArrayList<>();
        for (String method : List.of(BINNED, SINGLE)) {
            for (ReleaseFamily family : ReleaseFamily.values()) {
                if (method.equals(SINGLE) || (family != ReleaseFamily.ONE_CROSSING && family != ReleaseFamily.CAR)) {
                    studies.add(new Study(
                            method,
                            family.label,
                            family == ReleaseFamily.TURBULENT,
                            FIRST_SEED,
                            seed -> trial(method, family.scene(seed), PlumeSettings.UNKNOWN)));
                }
            }
            studies.add(new Study(method, "level curtains", false, FIRST_SEED, seed -> {
                Scenario scenario = FlightFamily.TURBULENT.scenario(seed);
                return trial(
                        method,
                        new ReleaseFamily.Scene(
                                scenario, FlightSimulator.fly(scenario, seed).tracks(), List.of()),
                        PlumeSettings.UNKNOWN);
            }));
        }
        studies.add(new Study(SINGLE, "car and mast, release height given", false, FIRST_SEED, seed -> {
            ReleaseFamily.Scene scene = ReleaseFamily.CAR.scene(seed);
            return trial(
                    SINGLE,
                    scene,
                    new PlumeSettings(null, scene.scenario().emitters().get(0).heightM(), null));
        }));
        return studies;
    }

    private static Score.Trial trial(String method, ReleaseFamily.Scene scene, PlumeSettings plume) {
        Scenario scenario = scene.scenario();
        List<Source> sources = scenario.emitters().stream()
                .map(emitter -> new Source(
                        "simulated-" + scenario.emitters().indexOf(emitter),
                        scenario.position(emitter.downwindM(), emitter.leftM())))
                .toList();
        CrossingSurvey survey = CrossingSurvey.of(
                sources.subList(0, 1),
                sources.subList(1, sources.size()),
                scene.tracks(),
                scene.winds(),
                CurtainSettings.builder()
                        .inletDelayS(scenario.instruments().inletDelayS())
                        .build(),
                Progress.NONE);
        RateEstimate estimate = (method.equals(BINNED)
                        ? BinnedMassBalance.estimate(survey, plume, BinnedSettings.DEFAULTS, Progress.NONE)
                        : SingleTransect.estimate(survey, plume, SingleTransectSettings.DEFAULTS, Progress.NONE))
                .estimate();
        return new Score.Trial(
                scenario.emitters().get(0).rateKgPerHour(),
                estimate.rateKgPerHour(),
                estimate.lower95KgPerHour(),
                estimate.upper95KgPerHour());
    }
}
