package org.firedamp.science.satellite;

import java.util.List;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.wind.Wind;

/**
 * The days and cells that can be used, with their winds and a count of what was left out.
 *
 * @param dailyWinds each day's mean wind at the plumes' height
 */
record Overpasses(
        Region region,
        Daytime daytime,
        Ground ground,
        DailyMeans means,
        BasinWinds winds,
        List<Wind> dailyWinds,
        AnomalyDiagnostics.Counts counts) {

    private static final int FEWEST_SOUNDINGS = 200;
    private static final int FEWEST_DAYS = 10;

    static Overpasses read(Basin basin, Archive archive, AnomalySettings settings, Progress progress) {
        Region region = Region.around(basin, settings);
        SoundingStore store = new SoundingStore(region, settings, SoundingStore.MOST_SOUNDINGS);
        archive.readSoundings(store::add, WindAssignedAnomaly.part(progress, 0, 0.65));
        Repeats repeats = new Repeats();
        store.hours().forEach(repeats::removeFrom);
        Daytime daytime = Daytime.of(store.hours(), region.centre().lon(), settings);
        DailyMeans all =
                Gridding.of(store, daytime, region, basin.plane(), WindAssignedAnomaly.part(progress, 0.65, 0.7));
        long read = store.read();
        int inRegion = store.kept();
        requireEnough(
                all,
                "Of " + read + " read, " + inRegion + " lie around the sources and between start and end. Add datasets,"
                        + " or widen start, end, marginM or windHours.");
        Ceiling.requireNone(store.hours());

        Ground ground = Ground.of(all.cells(), settings);
        List<DailyMeans.Day> days = all.days();
        BasinWinds winds = new BasinWinds(days, daytime, region, ground, settings.roughnessLengthM());
        archive.readWinds(
                TimeSpan.instant(daytime.startS(days.get(0).sinceEpoch()) - 1800),
                TimeSpan.instant(daytime.startS(days.get(days.size() - 1).sinceEpoch() + 1)),
                winds::add,
                WindAssignedAnomaly.part(progress, 0.7, 1));
        double[] speeds = days.stream()
                .map(day -> winds.hourly(day, settings.windHeightM()))
                .mapToDouble(hourly ->
                        hourly.isEmpty() ? Double.NaN : Wind.mean(hourly).speedMPerS())
                .toArray();
        int windless = 0;
        int calm = 0;
        for (double speed : speeds) {
            windless += Double.isNaN(speed) ? 1 : 0;
            calm += speed < settings.calmMPerS() ? 1 : 0;
        }
        if (days.size() - windless < FEWEST_DAYS) {
            throw new MethodFailure("There is a wind for only " + (days.size() - windless) + " of the " + days.size()
                    + " days that have soundings. " + winds.shortfall());
        }

        DailyMeans used = all.select(
                day -> speeds[day] >= settings.calmMPerS(), cell -> !basin.isNearLargeSource(cell.place(), settings));
        requireEnough(
                used,
                "That is without " + windless + " days that have no wind, " + calm + " calm days and the cells near"
                        + " large sources. Add datasets, or lower calmMPerS or exclusionRadiusM.");
        return new Overpasses(
                region,
                daytime,
                ground,
                used,
                winds,
                used.days().stream()
                        .map(day -> Wind.mean(winds.hourly(day, settings.windHeightM())))
                        .toList(),
                new AnomalyDiagnostics.Counts(
                        read,
                        read - inRegion,
                        repeats.removed(),
                        repeats.conflicting(),
                        inRegion - repeats.removed() - all.soundings(),
                        used.soundings(),
                        used.days().size(),
                        windless,
                        calm));
    }

    private static void requireEnough(DailyMeans means, String remedy) {
        if (means.soundings() < FEWEST_SOUNDINGS || means.days().size() < FEWEST_DAYS) {
            throw new MethodFailure("Too few soundings: " + means.soundings() + " on "
                    + means.days().size() + " days can be used, and the method needs " + FEWEST_SOUNDINGS + " on "
                    + FEWEST_DAYS + " days. " + remedy);
        }
    }

    /** An hour of calm on a windy day counts as half the speed of a calm day, since 1 / v has no bound. */
    List<Cones.Hours> hoursAt(double heightM, AnomalySettings settings) {
        return means.days().stream()
                .map(day -> Cones.Hours.of(winds.hourly(day, heightM), settings.calmMPerS() / 2))
                .toList();
    }
}
