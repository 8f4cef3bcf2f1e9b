package org.firedamp.flux.gaussian;

import org.firedamp.flux.flight.PlaneMethod;
import org.firedamp.flux.method.Parameters;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.gaussian.GaussianSettings;
import org.firedamp.science.gaussian.InverseGaussian;
import org.firedamp.science.plane.FlightPlane;
import org.springframework.stereotype.Component;

@Component
class GaussianMethod extends PlaneMethod {

    GaussianMethod() {
        super(GaussianSettings.DEFAULTS);
    }

    @Override
    public String id() {
        return "inverse-gaussian";
    }

    @Override
    public String description() {
        return "The Gaussian plume that fits a drone's plane across the wind (Andersen et al. 2023). The total of the sources.";
    }

    @Override
    protected Finding estimate(FlightPlane plane, Parameters parameters, Progress progress) {
        InverseGaussian.Result result =
                InverseGaussian.estimate(plane, parameters.get(GaussianSettings.class), progress);
        return new Finding(result.estimate(), result.diagnostics().plane(), result.diagnostics());
    }
}
