package org.firedamp.science.validation;

import java.util.List;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.network.InversionSettings;
import org.firedamp.science.network.Network;
import org.firedamp.science.network.NetworkDiagnostics;
import org.firedamp.science.network.NetworkInversion;
import org.firedamp.science.network.NetworkResult;
import org.firedamp.science.network.NetworkSettings;
import org.firedamp.science.particle.Meteorology;
import org.firedamp.science.particle.MeteorologySettings;
import org.firedamp.science.particle.ParticleModel;
import org.firedamp.science.particle.ParticleSettings;
import org.firedamp.science.simulation.NetworkScenario;
import org.firedamp.science.simulation.SimulatedNetwork;

/** The network inversion, with its particles, on simulated days whose truth comes from puffs. */
public final class NetworkValidation {
    private static final String METHOD = "column-network-inversion";

    /** The seeds below were used for tuning. */
    static final long FIRST_SEED = 20_000;

    private NetworkValidation() {}

    /** Each study has seeds of its own: on the same days, a prior that is scaled would give the same score. */
    public static List<Study> studies() {
        return List.of(
                study("prior right", true, FIRST_SEED, 1),
                study("prior half the truth", false, 2 * FIRST_SEED, 2),
                study("prior twice the truth", false, 3 * FIRST_SEED, 0.5),
                new Study(
                        METHOD,
                        "no emission, errors as shares of the prior",
                        false,
                        4 * FIRST_SEED,
                        NetworkValidation::silent),
                new Study(
                        METHOD,
                        "prior half the truth: paper's recipe",
                        false,
                        2 * FIRST_SEED,
                        NetworkValidation::byPaper));
    }

    static NetworkResult invert(SimulatedNetwork day) {
        Network network = day.network();
        Meteorology meteorology = new Meteorology(day.lidars(), network.centre(), MeteorologySettings.DEFAULTS);
        return NetworkInversion.estimate(
                network,
                meteorology,
                new ParticleModel(meteorology, ParticleSettings.DEFAULTS),
                NetworkSettings.DEFAULTS,
                InversionSettings.DEFAULTS,
                Progress.NONE);
    }

    static SimulatedNetwork day(long seed, double truthOverPrior) {
        return SimulatedNetwork.of(NetworkScenario.drawn(seed, truthOverPrior), seed);
    }

    private static Study study(String scenes, boolean headline, long firstSeed, double truthOverPrior) {
        return new Study(METHOD, scenes, headline, firstSeed, seed -> trial(day(seed, truthOverPrior), 0));
    }

    /** A score divides by the truth, so the prior is added to both the truth of zero and the estimate. */
    private static Score.Trial silent(long seed) {
        SimulatedNetwork day = day(seed, 0);
        return trial(
                day,
                day.shafts().stream()
                        .mapToDouble(SimulatedNetwork.Shaft::priorKgPerHour)
                        .sum());
    }

    private static Score.Trial trial(SimulatedNetwork day, double addedKgPerHour) {
        RateEstimate total = invert(day).estimates().get(0);
        return new Score.Trial(
                day.trueKgPerHour() + addedKgPerHour,
                total.rateKgPerHour() + addedKgPerHour,
                total.lower95KgPerHour() + addedKgPerHour,
                total.upper95KgPerHour() + addedKgPerHour);
    }

    private static Score.Trial byPaper(long seed) {
        SimulatedNetwork day = day(seed, 2);
        NetworkDiagnostics.PaperErrors paper = invert(day).diagnostics().paperErrors();
        double reachKgPerHour = 1.96 * paper.sigmaKgPerHour();
        return new Score.Trial(
                day.trueKgPerHour(),
                paper.rateKgPerHour(),
                paper.rateKgPerHour() - reachKgPerHour,
                paper.rateKgPerHour() + reachKgPerHour);
    }
}
