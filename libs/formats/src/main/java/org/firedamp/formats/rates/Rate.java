package org.firedamp.formats.rates;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One row of a rate table.
 *
 * @param line its line in the file
 * @param end never before the start; equal to it for a snapshot
 * @param rateKgPerHour can be below zero, as an estimate near zero can
 * @param sigmaKgPerHour one standard deviation, or null where the file gives none
 */
public record Rate(
        long line,
        String source,
        Instant start,
        Instant end,
        double rateKgPerHour,
        @Nullable Double sigmaKgPerHour) {}
