package org.firedamp.flux.crossing;

import org.firedamp.flux.method.Parameters;
import org.firedamp.science.crossing.CrossingResult;
import org.firedamp.science.crossing.PlumeSettings;
import org.firedamp.science.crossing.SingleTransect;
import org.firedamp.science.crossing.SingleTransectSettings;
import org.firedamp.science.curtain.CrossingSurvey;
import org.firedamp.science.estimate.Progress;
import org.springframework.stereotype.Component;

@Component
class SingleTransectMethod extends CrossingMethod {

    @Override
    public String id() {
        return "single-transect";
    }

    @Override
    public String description() {
        return "One or more crossings by an aircraft or a car, with an assumed vertical shape (Förster et al. 2025). The total of the sources.";
    }

    @Override
    Record ownDefaults() {
        return SingleTransectSettings.DEFAULTS;
    }

    @Override
    CrossingResult estimate(CrossingSurvey survey, Parameters parameters, Progress progress) {
        return SingleTransect.estimate(
                survey, parameters.get(PlumeSettings.class), parameters.get(SingleTransectSettings.class), progress);
    }
}
