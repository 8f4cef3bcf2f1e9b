package org.firedamp.science.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.geodesy.Position;

/** Sorts the spectrometers' rows into stations and ten-minute means. */
final class Stations {
    private static final double SAME_PLACE_M = 300;
    private static final int MOST_PLACES = 30;
    private static final double SIGMA_PER_MEDIAN_DEVIATION = 1.4826;

    /** Luther et al. (2022), section 2, for a series too short to show its own. */
    static final double USUAL_NOISE_PPB = 0.6;

    private static final double LEAST_NOISE_PPB = 0.1;
    private static final double LEAST_SPIKE_PPB = 10;

    private record Sample(double timeS, Position position, double xch4Ppb, double pressureHpa) {}

    private Stations() {}

    static List<Station> of(List<ColumnSeries> series, NetworkSettings settings) {
        Map<String, List<Sample>> byName = new TreeMap<>();
        for (ColumnSeries rows : series) {
            byName.computeIfAbsent(rows.station(), name -> new ArrayList<>()).addAll(samples(rows, settings));
        }
        requireKnown("upwindStations", settings.upwindStations().stream(), byName);
        requireKnown("downwindStations", settings.downwindStations().stream(), byName);
        requireKnown(
                "calibrationFactors",
                settings.calibrationFactors().stream().map(NetworkSettings.CalibrationFactor::station),
                byName);
        List<Station> stations = new ArrayList<>();
        byName.forEach((name, samples) ->
                byPlace(name, samples).forEach((position, there) -> stations.add(station(name, position, there))));
        return stations;
    }

    private static void requireKnown(String parameter, Stream<String> names, Map<String, ?> known) {
        names.filter(name -> !known.containsKey(name)).findFirst().ifPresent(name -> {
            throw new MethodFailure(parameter + " names the station '" + name + "', and the datasets hold "
                    + String.join(", ", new TreeSet<>(known.keySet())) + ".");
        });
    }

    private static List<Sample> samples(ColumnSeries rows, NetworkSettings settings) {
        int[] measured = IntStream.range(0, rows.timeS().length)
                .filter(row -> Double.isFinite(rows.timeS()[row] + rows.xch4Ppb()[row]))
                .toArray();
        int[] placed = IntStream.of(measured)
                .filter(row -> Double.isFinite(rows.lat()[row] + rows.lon()[row]))
                .toArray();
        if (placed.length == 0 && measured.length > 0) {
            throw new MethodFailure(
                    "The station " + rows.station() + " has no position. Upload its file with lat and lon.");
        }
        return IntStream.of(placed)
                .mapToObj(row -> new Sample(
                        rows.timeS()[row] - settings.inletDelayS(),
                        new Position(rows.lat()[row], Math.IEEEremainder(rows.lon()[row], 360)),
                        rows.xch4Ppb()[row],
                        rows.pressureHpa()[row]))
                .filter(sample -> !settings.excludes(sample.timeS()))
                .toList();
    }

    /** A row that was uploaded twice counts once. */
    private static Map<Position, List<Sample>> byPlace(String name, List<Sample> samples) {
        Map<Position, List<Sample>> places = new LinkedHashMap<>();
        samples.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Sample::timeS))
                .forEach(sample -> {
                    Position place = places.containsKey(sample.position())
                            ? sample.position()
                            : places.keySet().stream()
                                    .filter(known -> known.distanceM(sample.position()) <= SAME_PLACE_M)
                                    .findFirst()
                                    .orElse(sample.position());
                    places.computeIfAbsent(place, key -> new ArrayList<>()).add(sample);
                    if (places.size() > MOST_PLACES) {
                        throw new MethodFailure("The station " + name + " stands in more than " + MOST_PLACES
                                + " places. This method is for fixed stations: leave out a moving instrument.");
                    }
                });
        return places;
    }

    private static Station station(String name, Position position, List<Sample> samples) {
        List<Station.Mean> means = samples.stream()
                .collect(Collectors.groupingBy(
                        sample -> Station.slotOf(sample.timeS()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Stations::mean)
                .toList();
        double[] stepsPpb = IntStream.range(1, samples.size())
                .filter(i -> samples.get(i).timeS() - samples.get(i - 1).timeS() <= Station.MEAN_S)
                .mapToDouble(i ->
                        Math.abs(samples.get(i).xch4Ppb() - samples.get(i - 1).xch4Ppb()))
                .toArray();
        double noisePpb = stepsPpb.length < 10
                ? USUAL_NOISE_PPB
                : SIGMA_PER_MEDIAN_DEVIATION * median(DoubleStream.of(stepsPpb)) / Math.sqrt(2);
        return new Station(
                name,
                position,
                means,
                Math.max(LEAST_NOISE_PPB, noisePpb),
                median(samples.stream().mapToDouble(Sample::pressureHpa)));
    }

    /** A cloud before the sun gives single wild values, which are left out. */
    private static Station.Mean mean(List<Sample> samples) {
        double middlePpb = median(samples.stream().mapToDouble(Sample::xch4Ppb));
        double deviationPpb = median(samples.stream().mapToDouble(sample -> Math.abs(sample.xch4Ppb() - middlePpb)));
        double spikePpb = Math.max(LEAST_SPIKE_PPB, 5 * SIGMA_PER_MEDIAN_DEVIATION * deviationPpb);
        List<Sample> kept = samples.stream()
                .filter(sample -> Math.abs(sample.xch4Ppb() - middlePpb) <= spikePpb)
                .toList();
        return new Station.Mean(
                kept.stream().mapToDouble(Sample::timeS).average().orElseThrow(),
                kept.stream().mapToDouble(Sample::xch4Ppb).average().orElseThrow(),
                kept.size());
    }

    private static double median(DoubleStream values) {
        return new Median().evaluate(values.filter(Double::isFinite).toArray());
    }
}
