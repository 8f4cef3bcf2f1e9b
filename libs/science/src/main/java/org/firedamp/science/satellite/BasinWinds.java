package org.firedamp.science.satellite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindField;
import org.firedamp.science.wind.WindSeries;

/**
 * One wind profile over the basin for each daytime hour of the days that have soundings. Rows are averaged as vectors
 * when they arrive, weighted by inverse square distance from the centre, so a grid takes no more memory than a series.
 */
final class BasinWinds {
    private static final double FURTHEST_M = 150_000;
    private static final double HIGHEST_M = 3000;

    /** Heights within a tenth of each other are one level. */
    private static final double LEVELS_PER_LOG = 10;

    private static final class Level {
        final long number;
        double weight;
        double eastMPerS;
        double northMPerS;
        double heightM;

        Level(long number) {
            this.number = number;
        }

        double meanHeightM() {
            return heightM / weight;
        }

        Wind wind() {
            return new Wind(eastMPerS / weight, northMPerS / weight);
        }
    }

    private final Region region;
    private final Ground ground;
    private final Daytime daytime;
    private final double roughnessLengthM;
    private final long[] days;

    /** By day and hour, the levels from the lowest up. */
    private final List<List<Level>> profiles = new ArrayList<>();

    private long tooFar;
    private long withoutHeight;

    BasinWinds(List<DailyMeans.Day> days, Daytime daytime, Region region, Ground ground, double roughnessLengthM) {
        this.days = days.stream().mapToLong(DailyMeans.Day::sinceEpoch).toArray();
        this.daytime = daytime;
        this.region = region;
        this.ground = ground;
        this.roughnessLengthM = roughnessLengthM;
        for (int i = 0; i < days.size() * daytime.hours(); i++) {
            profiles.add(new ArrayList<>(4));
        }
    }

    void add(WindLevels levels) {
        WindSeries rows = levels.rows();
        double metresPerDegEast = region.metresPerDegEast();
        for (int i = 0; i < rows.timeS().length; i++) {
            double speedMPerS = rows.windSpeedMPerS()[i];
            if (!Double.isFinite(rows.timeS()[i] + speedMPerS + rows.windFromDeg()[i]) || speedMPerS < 0) {
                continue;
            }
            long hour = Math.round(rows.timeS()[i] / 3600);
            int day = Arrays.binarySearch(days, daytime.dayOf(hour));
            if (day < 0 || daytime.hourOf(hour) >= daytime.hours()) {
                continue;
            }
            double northM = (rows.lat()[i] - region.centre().lat()) * Region.METRES_PER_DEG;
            double eastM = (region.unwrap(rows.lon()[i]) - region.centre().lon()) * metresPerDegEast;
            double distanceM = Double.isNaN(northM + eastM) ? 0 : Math.sqrt(northM * northM + eastM * eastM);
            if (distanceM > FURTHEST_M) {
                tooFar++;
                continue;
            }
            double heightM = heightM(levels, i);
            if (heightM >= 1 && heightM <= HIGHEST_M) {
                Level level = levelAt(profiles.get(day * daytime.hours() + daytime.hourOf(hour)), heightM);
                double weight = Basin.weightAt(distanceM);
                Wind wind = Wind.from(speedMPerS, rows.windFromDeg()[i]);
                level.weight += weight;
                level.eastMPerS += weight * wind.eastMPerS();
                level.northMPerS += weight * wind.northMPerS();
                level.heightM += weight * heightM;
            }
        }
    }

    private double heightM(WindLevels levels, int row) {
        double heightM = levels.rows().heightM()[row];
        if (!Double.isNaN(heightM)) {
            return heightM;
        }
        if (Double.isNaN(levels.altitudeM()[row]) && Double.isNaN(levels.pressureHpa()[row])) {
            withoutHeight++;
            return Double.NaN;
        }
        if (!ground.isKnown()) {
            throw new MethodFailure("The winds are on altitudes or pressure levels, and the soundings do not say how"
                    + " high the ground is. Give groundAltitudeM.");
        }
        return ground.heightM(levels.altitudeM()[row], levels.pressureHpa()[row]);
    }

    private static Level levelAt(List<Level> profile, double heightM) {
        long number = Math.round(LEVELS_PER_LOG * Math.log(heightM));
        int at = 0;
        while (at < profile.size() && profile.get(at).number < number) {
            at++;
        }
        if (at == profile.size() || profile.get(at).number != number) {
            profile.add(at, new Level(number));
        }
        return profile.get(at);
    }

    /** The winds at a height in those hours of a day that have any: interpolated between levels, else by the log law. */
    List<Wind> hourly(DailyMeans.Day day, double heightM) {
        List<Wind> winds = new ArrayList<>(daytime.hours());
        for (List<Level> profile : profilesOf(day)) {
            if (!profile.isEmpty()) {
                winds.add(atHeight(profile, heightM));
            }
        }
        return winds;
    }

    private Wind atHeight(List<Level> profile, double heightM) {
        int above = 0;
        while (above < profile.size() && profile.get(above).meanHeightM() < heightM) {
            above++;
        }
        if (above == 0 || above == profile.size()) {
            Level nearest = profile.get(Math.max(0, above - 1));
            return nearest.wind().times(WindField.logLaw(heightM, nearest.meanHeightM(), roughnessLengthM));
        }
        Level lower = profile.get(above - 1);
        Level upper = profile.get(above);
        double share = Math.log(heightM / lower.meanHeightM()) / Math.log(upper.meanHeightM() / lower.meanHeightM());
        return lower.wind().times(1 - share).plus(upper.wind().times(share));
    }

    /** The mean logarithm of the ratio of heights that the log law bridges to reach this one; 0 between levels. */
    double logStretch(List<DailyMeans.Day> used, double heightM) {
        double sum = 0;
        int count = 0;
        for (DailyMeans.Day day : used) {
            for (List<Level> profile : profilesOf(day)) {
                if (!profile.isEmpty()) {
                    double ratio = Math.max(
                            profile.get(0).meanHeightM() / heightM,
                            heightM / profile.get(profile.size() - 1).meanHeightM());
                    sum += ratio > 1 ? Math.log(ratio) : 0;
                    count++;
                }
            }
        }
        return sum / count;
    }

    private List<List<Level>> profilesOf(DailyMeans.Day day) {
        int first = Arrays.binarySearch(days, day.sinceEpoch()) * daytime.hours();
        return profiles.subList(first, first + daytime.hours());
    }

    /** Why days may have been left without a wind, and the remedy. */
    String shortfall() {
        if (withoutHeight > 0) {
            return withoutHeight + " rows of wind have no height. Upload them again with the option heightM.";
        }
        return (tooFar > 0 ? tooFar + " rows of wind lie too far from the sources. " : "")
                + "Add winds from within " + Math.round(FURTHEST_M / 1000) + " km, for the soundings' days between "
                + daytime.firstHourUtc() + ":00 and " + daytime.lastHourUtc() + ":00 UTC.";
    }
}
