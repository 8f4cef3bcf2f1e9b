package org.firedamp.science.shaft;

/** The readings that share one time, each sensor's averaged, and the rate that holds from then on. */
final class Sample {
    enum Quantity {
        CH4_PERCENT,
        AIRFLOW_M3_PER_MIN,
        TEMPERATURE_K,
        PRESSURE_HPA
    }

    private static final int QUANTITIES = Quantity.values().length;

    final long startMillis;
    long endMillis;
    long readingIntervalMillis;
    boolean stuck;
    /** Whether a sensor has different readings for this time. */
    boolean disputed;

    private final int[] counts = new int[QUANTITIES];
    private final double[] means = new double[QUANTITIES];
    private double ch4Percent;
    private double airflowM3PerMin;
    private double kgPerHourPerPercentAndM3Min;

    Sample(long startMillis) {
        this.startMillis = startMillis;
    }

    @SuppressWarnings("EnumOrdinal") // An index into arrays that never leave this class.
    void add(Quantity quantity, double reading) {
        if (Double.isFinite(reading)) {
            int i = quantity.ordinal();
            disputed |= counts[i] > 0 && reading != means[i];
            // A running mean leaves equal readings exactly equal, which the search for stuck sensors relies on.
            means[i] += (reading - means[i]) / ++counts[i];
        }
    }

    /** NaN if that sensor gave none at this time. */
    @SuppressWarnings("EnumOrdinal") // As above.
    double reading(Quantity quantity) {
        return counts[quantity.ordinal()] == 0 ? Double.NaN : means[quantity.ordinal()];
    }

    boolean has(Quantity quantity) {
        return !Double.isNaN(reading(quantity));
    }

    /** Förster et al. 2025, Eq. 5, from the readings that hold at this time. */
    void setRate(double percent, double airflow, double densityKgPerM3) {
        ch4Percent = percent;
        airflowM3PerMin = airflow;
        kgPerHourPerPercentAndM3Min = densityKgPerM3 * 60 / 100;
    }

    double rateKgPerHour() {
        return ch4Percent * airflowM3PerMin * kgPerHourPerPercentAndM3Min;
    }

    double kgPerHourPerPercent() {
        return airflowM3PerMin * kgPerHourPerPercentAndM3Min;
    }

    double kgPerHourPerM3Min() {
        return ch4Percent * kgPerHourPerPercentAndM3Min;
    }
}
