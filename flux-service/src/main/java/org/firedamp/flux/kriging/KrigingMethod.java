package org.firedamp.flux.kriging;

import org.firedamp.flux.flight.PlaneMethod;
import org.firedamp.flux.method.Parameters;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.kriging.KrigingMassBalance;
import org.firedamp.science.kriging.KrigingSettings;
import org.firedamp.science.plane.FlightPlane;
import org.springframework.stereotype.Component;

@Component
class KrigingMethod extends PlaneMethod {

    KrigingMethod() {
        super(KrigingSettings.DEFAULTS);
    }

    @Override
    public String id() {
        return "kriging-mass-balance";
    }

    @Override
    public String description() {
        return "The flux through a drone's plane across the wind, filled by kriging (Andersen et al. 2023). The total of the sources.";
    }

    @Override
    protected Finding estimate(FlightPlane plane, Parameters parameters, Progress progress) {
        KrigingMassBalance.Result result =
                KrigingMassBalance.estimate(plane, parameters.get(KrigingSettings.class), progress);
        return new Finding(result.estimate(), result.diagnostics().plane(), result.diagnostics());
    }
}
