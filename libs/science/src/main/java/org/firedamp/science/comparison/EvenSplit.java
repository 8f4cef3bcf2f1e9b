package org.firedamp.science.comparison;

/** What a facility's annual mean says about some of its shafts in a given hour. */
public final class EvenSplit {
    // Krautwurst et al. 2021, Sect. 4: hourly rates swing by up to 70 % for a shaft and 30 % for a mine. Taken as 2σ.
    private static final double SHAFT_SWING = 0.35;
    private static final double MINE_SWING = 0.15;
    // Andersen et al. 2023: the in-mine means of five shafts miss their even shares of E-PRTR by 39 % rms.
    private static final double UNEVEN_SHARE = 0.39;

    private EvenSplit() {}

    /** The share of {@code measured} out of {@code shafts}, with the scatter of a snapshot about it as its error. */
    public static UncertainRate share(double facilityKgPerHour, int measured, int shafts) {
        if (measured < 1 || measured > shafts) {
            throw new IllegalArgumentException("cannot take " + measured + " of " + shafts + " shafts");
        }
        double inTime = Math.max(MINE_SWING, SHAFT_SWING / Math.sqrt(measured));
        // Drawing without replacement: the shares of all shafts add up to the whole, however uneven they are.
        double betweenShafts = measured == shafts
                ? 0
                : UNEVEN_SHARE * Math.sqrt((double) (shafts - measured) / measured / (shafts - 1));
        return UncertainRate.lognormal(facilityKgPerHour * measured / shafts, Math.hypot(inTime, betweenShafts));
    }
}
