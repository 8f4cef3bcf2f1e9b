package org.firedamp.science.shaft;

/** The readings that share one time, averaged. Without any complete reading it only marks the logger's beat. */
final class Sample {
    final long startMillis;
    long endMillis;
    boolean stuck;

    private int readings;
    private double ch4Percent;
    private double airflowM3PerMin;
    private double rateKgPerHour;
    private double kgPerHourPerPercent;
    private double kgPerHourPerM3Min;

    Sample(long startMillis) {
        this.startMillis = startMillis;
    }

    /** Förster et al. 2025, Eq. 5. */
    void add(double percent, double airflow, double densityKgPerM3) {
        double perPercentAndM3Min = densityKgPerM3 * 60 / 100;
        readings++;
        // A running mean leaves equal readings exactly equal, which the search for stuck sensors relies on.
        ch4Percent += (percent - ch4Percent) / readings;
        airflowM3PerMin += (airflow - airflowM3PerMin) / readings;
        rateKgPerHour += (percent * airflow * perPercentAndM3Min - rateKgPerHour) / readings;
        kgPerHourPerPercent += (airflow * perPercentAndM3Min - kgPerHourPerPercent) / readings;
        kgPerHourPerM3Min += (percent * perPercentAndM3Min - kgPerHourPerM3Min) / readings;
    }

    boolean measured() {
        return readings > 0;
    }

    double ch4Percent() {
        return ch4Percent;
    }

    double airflowM3PerMin() {
        return airflowM3PerMin;
    }

    double rateKgPerHour() {
        return rateKgPerHour;
    }

    double kgPerHourPerPercent() {
        return kgPerHourPerPercent;
    }

    double kgPerHourPerM3Min() {
        return kgPerHourPerM3Min;
    }
}
