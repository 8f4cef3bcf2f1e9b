package org.firedamp.inventory.shaft;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.firedamp.inventory.facility.Source;
import org.firedamp.service.peer.ShaftRatesMessage;

/** Averages stretches by their length, under the source's settings as they are now. */
final class Averager {
    private final Source source;
    private final Set<UUID> datasets = new LinkedHashSet<>();
    private long coveredMillis;
    private double rateKgPerHour;
    private double sigmaKgPerHour;
    private boolean stuck;

    Averager(Source source) {
        this.source = source;
    }

    /** The mean over a range, given the first stretch in it. */
    static ShaftMean mean(Source source, Timeline timeline, Timeline.Stretch first, long fromMillis, long toMillis) {
        Averager mean = new Averager(source);
        for (Timeline.Stretch stretch = first;
                stretch != null;
                stretch = timeline.first(stretch.endMillis(), toMillis)) {
            mean.add(stretch, Math.min(toMillis, stretch.endMillis()) - stretch.startMillis());
        }
        return new ShaftMean(
                Instant.ofEpochMilli(fromMillis),
                Instant.ofEpochMilli(toMillis),
                mean.rateKgPerHour,
                Double.isNaN(mean.sigmaKgPerHour) ? null : mean.sigmaKgPerHour,
                (double) mean.coveredMillis / (toMillis - fromMillis),
                mean.stuck,
                List.copyOf(mean.datasets));
    }

    double hours() {
        return coveredMillis / 3_600_000.0;
    }

    double rateKgPerHour() {
        return rateKgPerHour;
    }

    /** NaN if a rate came without one. */
    double sigmaKgPerHour() {
        return sigmaKgPerHour;
    }

    Set<UUID> datasets() {
        return datasets;
    }

    void add(Timeline.Stretch stretch, long millis) {
        int i = stretch.index();
        double rate = stretch.samples().rateKgPerHour()[i];
        double sigma = stretch.samples().sigmaKgPerHour()[i];
        ShaftRatesMessage.Sensitivity sensors = stretch.samples().sensitivity();
        if (sensors != null) {
            double fromTheMine = 1 - source.leakPercent() / 100;
            rate *= fromTheMine;
            sigma = fromTheMine
                    * Math.hypot(
                            sensors.kgPerHourPerPercent()[i] * source.ch4ErrorPercentagePoints(),
                            sensors.kgPerHourPerM3Min()[i] * source.airflowErrorM3PerMin());
            stuck |= sensors.stuck()[i];
        }
        coveredMillis += millis;
        double weight = (double) millis / coveredMillis;
        rateKgPerHour += weight * (rate - rateKgPerHour);
        // The errors are systematic: they are averaged, not added in quadrature.
        sigmaKgPerHour += weight * (sigma - sigmaKgPerHour);
        datasets.add(stretch.chunk().dataset());
    }
}
