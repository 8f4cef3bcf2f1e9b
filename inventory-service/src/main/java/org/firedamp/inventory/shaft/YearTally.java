package org.firedamp.inventory.shaft;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.firedamp.inventory.facility.Source;
import org.firedamp.service.peer.ShaftRatesMessage;

/** Sums a year of records in one pass, and fills its gaps pro rata as Regulation (EU) 2024/1787, Art. 20(4), allows. */
final class YearTally {
    private static final double HOUR_MILLIS = 3_600_000;
    private static final double KG_PER_KT = 1e6;

    private final int year;
    private final long fromMillis;
    private final long toMillis;
    private final long activeFromMillis;
    private final long activeToMillis;
    private final Averager active;
    private final Averager inactive;
    private final Sampling sampling = new Sampling();
    private long stuckMillis;
    private long longestGapMillis;
    private long longestGapStartMillis;

    YearTally(Source source, int year, Instant now) {
        this.year = year;
        fromMillis = startOf(year);
        toMillis = Math.max(fromMillis, Math.min(startOf(year + 1), now.toEpochMilli()));
        activeFromMillis = source.activeFrom() == null ? fromMillis : notBefore(fromMillis, source.activeFrom());
        activeToMillis = source.activeTo() == null
                ? toMillis
                : notBefore(activeFromMillis, source.activeTo().plusDays(1));
        active = new Averager(source);
        inactive = new Averager(source);
    }

    private long notBefore(long earliestMillis, LocalDate day) {
        return Math.max(
                earliestMillis,
                Math.min(toMillis, day.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli()));
    }

    static long startOf(int year) {
        return Year.of(year).atDay(1).atStartOfDay().toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    long fromMillis() {
        return fromMillis;
    }

    long toMillis() {
        return toMillis;
    }

    void walk(Timeline timeline) {
        walk(timeline, fromMillis, activeFromMillis, false);
        walk(timeline, activeFromMillis, activeToMillis, true);
        walk(timeline, activeToMillis, toMillis, false);
    }

    private void walk(Timeline timeline, long from, long to, boolean isActive) {
        long reached = from;
        for (Timeline.Stretch stretch = timeline.first(from, to);
                stretch != null;
                stretch = timeline.first(reached, to)) {
            if (isActive) {
                gap(reached, stretch.startMillis());
            }
            reached = stretch.endMillis();
            long millis = reached - stretch.startMillis();
            (isActive ? active : inactive).add(stretch, millis);
            ShaftRatesMessage.Sensitivity sensors = stretch.samples().sensitivity();
            if (sensors != null) {
                sampling.add(stretch.samples().readingIntervalMillis(stretch.index()), millis);
                stuckMillis += sensors.stuck()[stretch.index()] ? millis : 0;
            }
        }
        if (isActive) {
            gap(reached, to);
        }
    }

    private void gap(long from, long to) {
        if (to - from > longestGapMillis) {
            longestGapMillis = to - from;
            longestGapStartMillis = from;
        }
    }

    Optional<ShaftYear> result(Function<Collection<UUID>, List<ShaftFile>> files) {
        double recordedHours = active.hours() + inactive.hours();
        if (recordedHours == 0) {
            return Optional.empty();
        }
        double activeHours = (activeToMillis - activeFromMillis) / HOUR_MILLIS;
        boolean fillable = active.hours() > 0 || activeHours == 0;
        double outsideKt = inactive.rateKgPerHour() * inactive.hours() / KG_PER_KT;
        double sigmaKt =
                (active.sigmaKgPerHour() * activeHours + inactive.sigmaKgPerHour() * inactive.hours()) / KG_PER_KT;
        Set<UUID> datasets = new LinkedHashSet<>(active.datasets());
        datasets.addAll(inactive.datasets());
        return Optional.of(new ShaftYear(
                year,
                toMillis < startOf(year + 1),
                Instant.ofEpochMilli(toMillis),
                activeHours,
                active.rateKgPerHour() * active.hours() / KG_PER_KT + outsideKt,
                fillable ? active.rateKgPerHour() * activeHours / KG_PER_KT + outsideKt : null,
                fillable && !Double.isNaN(sigmaKt) ? sigmaKt : null,
                activeHours == 0 ? null : active.hours() / activeHours,
                longestGapMillis / HOUR_MILLIS,
                longestGapMillis == 0 ? null : Instant.ofEpochMilli(longestGapStartMillis),
                Math.min(1, sampling.millis() / HOUR_MILLIS / recordedHours),
                sampling.medianS(),
                sampling.eachMinuteShare(),
                Math.min(1, stuckMillis / HOUR_MILLIS / recordedHours),
                inactive.hours(),
                outsideKt,
                files.apply(datasets)));
    }
}
