package org.firedamp.flux.crossing;

import org.firedamp.flux.method.Parameters;
import org.firedamp.science.crossing.BinnedMassBalance;
import org.firedamp.science.crossing.BinnedSettings;
import org.firedamp.science.crossing.CrossingResult;
import org.firedamp.science.crossing.PlumeSettings;
import org.firedamp.science.curtain.CrossingSurvey;
import org.firedamp.science.estimate.Progress;
import org.springframework.stereotype.Component;

@Component
class BinnedMassBalanceMethod extends CrossingMethod {

    @Override
    public String id() {
        return "binned-mass-balance";
    }

    @Override
    public String description() {
        return "The flux through the cells of a plane, from crossings at changing heights (Förster et al. 2025). The total of the sources.";
    }

    @Override
    Record ownDefaults() {
        return BinnedSettings.DEFAULTS;
    }

    @Override
    CrossingResult estimate(CrossingSurvey survey, Parameters parameters, Progress progress) {
        return BinnedMassBalance.estimate(
                survey, parameters.get(PlumeSettings.class), parameters.get(BinnedSettings.class), progress);
    }
}
