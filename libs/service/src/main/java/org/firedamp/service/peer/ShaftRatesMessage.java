package org.firedamp.service.peer;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One part of one source's rates from one dataset, sent by ingest to the inventory. Sample {@code i} stands for the
 * time from {@code startMillis[i]} up to {@code endMillis[i]}. Samples are in order and no two of a dataset and source
 * overlap. Where datasets overlap, the one uploaded later holds, whichever arrives first.
 *
 * @param part with the dataset and the source, what makes a second delivery harmless
 * @param rateKgPerHour for sensors, before the source's leak is taken off
 * @param sigmaKgPerHour for {@code shaft-rates}: the stated error, with null where a row gave none
 * @param sensitivity for {@code shaft-sensors}: what the inventory needs to apply the source's sensor errors
 * @param sha256 of the dataset's file; null in a message that was queued before messages carried it
 */
public record ShaftRatesMessage(
        UUID dataset,
        String owner,
        Instant uploadedAt,
        String source,
        int part,
        long[] startMillis,
        long[] endMillis,
        double[] rateKgPerHour,
        @Nullable Double @Nullable [] sigmaKgPerHour,
        @Nullable Sensitivity sensitivity,
        @Nullable String sha256) {

    public static final String PATH = "/internal/v1/shaft-rates";
    public static final int MOST_SAMPLES = 20_000;

    /** Without the file's hash. */
    public ShaftRatesMessage(
            UUID dataset,
            String owner,
            Instant uploadedAt,
            String source,
            int part,
            long[] startMillis,
            long[] endMillis,
            double[] rateKgPerHour,
            @Nullable Double @Nullable [] sigmaKgPerHour,
            @Nullable Sensitivity sensitivity) {
        this(
                dataset,
                owner,
                uploadedAt,
                source,
                part,
                startMillis,
                endMillis,
                rateKgPerHour,
                sigmaKgPerHour,
                sensitivity,
                null);
    }

    /**
     * How each sample's rate changes with its two readings, and whether a sensor was stuck.
     *
     * @param kgPerHourPerPercent per percentage point of methane
     * @param kgPerHourPerM3Min per m³/min of air
     * @param readingIntervalMillis of the slower sensor; where it is null, each sample's length stands for it
     */
    public record Sensitivity(
            double[] kgPerHourPerPercent,
            double[] kgPerHourPerM3Min,
            boolean[] stuck,
            long @Nullable [] readingIntervalMillis) {
        public Sensitivity(double[] kgPerHourPerPercent, double[] kgPerHourPerM3Min, boolean[] stuck) {
            this(kgPerHourPerPercent, kgPerHourPerM3Min, stuck, null);
        }
    }
}
