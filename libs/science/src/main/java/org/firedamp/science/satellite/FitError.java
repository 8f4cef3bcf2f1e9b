package org.firedamp.science.satellite;

/**
 * The slope's random error, each part one standard deviation. Soundings of one day share its weather, so the whole is a
 * jackknife over days. What exceeds the soundings' own noise is put down to turbulence as far as the days' plumes differ
 * in strength, and otherwise to the background.
 */
record FitError(
        double instrumentKgPerHour,
        double turbulenceKgPerHour,
        double backgroundKgPerHour,
        double degreesOfFreedom,
        double noisePpb) {

    /** Keeps the jackknife finite where one day carries the whole fit. */
    private static final double MOST_LEVERAGE = 0.9;

    /** All three fields are without their background; the modelled one is for 1 kg/h. */
    static FitError of(DailyMeans means, double[] observed, double[] modelled, double[] gain, double rateKgPerHour) {
        double[] count = means.count();
        double squares = 0;
        double jackknife = 0;
        double gains = 0;
        double gainsSquared = 0;
        double dailyScatter = 0;
        double dailyNoise = 0;
        for (DailyMeans.Day day : means.days()) {
            double shift = 0;
            double leverage = 0;
            double dayGain = 0;
            double plume = 0;
            double alongPlume = 0;
            for (int i = day.from(); i < day.to(); i++) {
                double residual = observed[i] - rateKgPerHour * modelled[i];
                squares += count[i] * residual * residual;
                shift += count[i] * gain[i] * residual;
                leverage += count[i] * gain[i] * modelled[i];
                dayGain += count[i] * gain[i] * gain[i];
                plume += count[i] * modelled[i] * modelled[i];
                alongPlume += count[i] * modelled[i] * residual;
            }
            jackknife += Math.pow(shift / (1 - Math.min(MOST_LEVERAGE, leverage)), 2);
            gains += dayGain;
            gainsSquared += dayGain * dayGain;
            if (plume > 0) {
                dailyScatter += Math.pow(leverage * alongPlume / plume, 2);
                dailyNoise += leverage * leverage / plume;
            }
        }
        double noise = squares
                / Math.max(1, count.length - means.days().size() - means.cells().size());
        double excess = Math.max(0, jackknife - noise * gains);
        double turbulence = Math.max(0, Math.min(excess, dailyScatter - noise * dailyNoise));
        return new FitError(
                Math.sqrt(noise * gains),
                Math.sqrt(turbulence),
                Math.sqrt(excess - turbulence),
                // Satterthwaite's count of the days that matter.
                Math.max(2, gains * gains / gainsSquared - 1),
                Math.sqrt(noise));
    }

    double sigmaKgPerHour() {
        return Math.hypot(instrumentKgPerHour, Math.hypot(turbulenceKgPerHour, backgroundKgPerHour));
    }
}
