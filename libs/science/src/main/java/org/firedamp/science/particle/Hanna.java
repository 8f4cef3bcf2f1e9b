package org.firedamp.science.particle;

/** The turbulence at one height of the boundary layer, after Hanna (1982). u is along the wind and v across it. */
record Hanna(double sigmaUMPerS, double sigmaVMPerS, double sigmaWMPerS, double timeUS, double timeVS, double timeWS) {
    private static final double CORIOLIS_PER_S = 1e-4;
    private static final double VON_KARMAN = 0.4;
    private static final double LEAST_SIGMA_M_PER_S = 0.01;

    Hanna {
        timeUS = Math.max(10, timeUS);
        timeVS = Math.max(10, timeVS);
        timeWS = Math.max(30, timeWS);
    }

    /** At a share, from 0 to 1, of the layer's depth. */
    static Hanna at(double share, double layerM, ParticleSettings settings) {
        if (layerM < Math.abs(settings.obukhovLengthM())) {
            return neutral(share * layerM, settings.frictionVelocityMPerS());
        }
        return settings.obukhovLengthM() < 0
                ? unstable(share, layerM, settings)
                : stable(share, layerM, settings.frictionVelocityMPerS());
    }

    private static Hanna neutral(double heightM, double friction) {
        double scaled = CORIOLIS_PER_S * heightM / friction;
        double sigmaW = floored(1.3 * friction * Math.exp(-2 * scaled));
        double timeS = 0.5 * heightM / (sigmaW * (1 + 15 * scaled));
        return new Hanna(floored(2 * friction * Math.exp(-3 * scaled)), sigmaW, sigmaW, timeS, timeS, timeS);
    }

    private static Hanna unstable(double share, double layerM, ParticleSettings settings) {
        double friction = settings.frictionVelocityMPerS();
        double instability = layerM / -settings.obukhovLengthM();
        Double given = settings.convectiveVelocityMPerS();
        double convective = given != null ? given : friction * Math.cbrt(instability / VON_KARMAN);
        double sigmaU = floored(friction * Math.cbrt(12 + 0.5 * instability));
        double sigmaW = floored(Math.sqrt(1.2 * convective * convective * (1 - 0.9 * share) * Math.cbrt(share * share)
                + (1.8 - 1.4 * share) * friction * friction));
        double timeUS = 0.15 * layerM / sigmaU;
        double timeWS = layerM / sigmaW * (share < 0.1 ? 0.59 * share : 0.15 * (1 - Math.exp(-5 * share)));
        return new Hanna(sigmaU, sigmaU, sigmaW, timeUS, timeUS, timeWS);
    }

    private static Hanna stable(double share, double layerM, double friction) {
        double sigmaU = floored(2 * friction * (1 - share));
        double sigmaW = floored(1.3 * friction * (1 - share));
        double timeUS = 0.15 * layerM / sigmaU * Math.sqrt(share);
        return new Hanna(sigmaU, sigmaW, sigmaW, timeUS, 0.467 * timeUS, 0.1 * layerM / sigmaW * Math.pow(share, 0.8));
    }

    private static double floored(double sigmaMPerS) {
        return Math.max(LEAST_SIGMA_M_PER_S, sigmaMPerS);
    }
}
