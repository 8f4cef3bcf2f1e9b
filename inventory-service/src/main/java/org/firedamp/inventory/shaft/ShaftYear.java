package org.firedamp.inventory.shaft;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a source's own records say of a calendar year. "Active time" is the part of the year, up to now, in which the source was active. */
public record ShaftYear(
        int year,

        @Schema(description = "The year has not ended, so all figures reach only up to 'until'.")
        boolean running,

        @Schema(description = "The end of the year, or now in a running year.")
        Instant until,

        @Schema(description = "The hours up to 'until' in which the source was active.")
        double activeHours,

        @Schema(description = "What the records add up to, with nothing for the gaps.")
        double measuredKt,

        @Schema(
                description =
                        "With the gaps in the active time filled at the mean rate of the rest of it. Null if the source was active and no record falls in that time.")
        @Nullable
        Double filledKt,

        @Schema(
                description =
                        "The systematic error of 'filledKt'; it holds nothing for the filling. Null if a rate came without an error.")
        @Nullable
        Double sigmaKt,

        @Schema(
                description =
                        "The share of the active time that has records, from 0 to 1. Null if there is no active time.")
        @Nullable
        Double uptime,

        @Schema(description = "The longest active time without a record.")
        double longestGapHours,

        @Schema(description = "Null if there is no gap.") @Nullable
        Instant longestGapStart,

        @Schema(
                description =
                        "The share of the recorded time that comes from sensor samples. The rest is stated mean rates, whose sampling is unknown.")
        double sensorShare,

        @Schema(
                description =
                        "The median time from one sensor reading to the next, weighted by time. Null without sensor samples.")
        @Nullable
        Double samplingIntervalS,

        @Schema(
                description =
                        "The share of the time with sensor samples in which they came at least once a minute. Null without sensor samples.")
        @Nullable
        Double sampledEachMinuteShare,

        @Schema(
                description =
                        "The share of the recorded time in which a sensor was stuck. That time counts as recorded.")
        double stuckShare,

        @Schema(description = "Hours with records although the source was not active.")
        double hoursOutsideActivePeriod,

        @Schema(
                description =
                        "What those records add up to. It is part of 'measuredKt' and 'filledKt', and fills no gap.")
        double ktOutsideActivePeriod,

        List<ShaftFile> datasets) {}
