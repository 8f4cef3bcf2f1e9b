package org.firedamp.flux.transport;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.samples.Kind;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.transport.Receptor;
import org.firedamp.science.transport.Sensitivities;
import org.firedamp.science.transport.Transport;

/** A job's transport datasets. Each may hold some of the sources, stations or times. It serves one job. */
public final class OutsideTransport implements Transport {
    private record Matched(ModelRun run, Matching matching) {}

    private final List<Matched> runs;
    /** The times without transport, counted by station and reason. */
    private final Map<String, Map<String, Integer>> leftOut = new TreeMap<>();

    private OutsideTransport(List<Matched> runs) {
        this.runs = runs;
    }

    /** Empty if the job has no such dataset. Refuses a job in which a source has no release. */
    public static Optional<OutsideTransport> of(MethodData data) {
        List<Source> registered = Stream.concat(data.sources().stream(), data.neighbours().stream())
                .toList();
        List<Matched> runs = new ArrayList<>();
        for (MethodData.Dataset dataset : data.datasets()) {
            if (dataset.kind().equals(Kind.TRANSPORT.id())) {
                ModelRun run = read(data, dataset);
                runs.add(new Matched(run, new Matching(run.releases(), registered, dataset.label())));
            }
        }
        if (runs.isEmpty()) {
            return Optional.empty();
        }
        OutsideTransport transport = new OutsideTransport(runs);
        transport.requireReleases(data.sources());
        return Optional.of(transport);
    }

    @Override
    public String origin() {
        return runs.stream().map(matched -> matched.run().origin()).distinct().collect(Collectors.joining(" and "));
    }

    @Override
    public boolean knows(Source source) {
        return runs.stream()
                .anyMatch(matched -> matched.matching().releaseOf(source).isPresent());
    }

    /** What was matched and what was left out, in sentences. Complete once the sensitivities have been asked for. */
    public List<String> found() {
        return Stream.concat(runs.stream().flatMap(matched -> matched.matching().found().stream()), gaps())
                .toList();
    }

    /** An inversion's failure, with the times that were left out, which may be its cause. */
    public MethodFailure explaining(MethodFailure failure) {
        return new MethodFailure(
                Stream.concat(Stream.of(failure.getMessage()), gaps()).collect(Collectors.joining(" ")));
    }

    @Override
    public Sensitivities sensitivities(List<Source> sources, List<Receptor> receptors, Progress progress) {
        requireReleases(sources);
        double[][][] values = new double[receptors.size()][][];
        boolean anyCovered = false;
        for (int station = 0; station < values.length; station++) {
            Receptor receptor = receptors.get(station);
            double[][] byTime = new double[receptor.timeS().length][sources.size()];
            Map<Integer, String> gaps = new TreeMap<>();
            for (int source = 0; source < sources.size(); source++) {
                progress.report(
                        (station + (double) source / sources.size()) / values.length, "interpolating the transport");
                List<Series> series = seriesOf(sources.get(source), receptor);
                for (int time = 0; time < byTime.length; time++) {
                    double timeS = receptor.timeS()[time];
                    byTime[time][source] = only(series, timeS, sources.get(source), receptor);
                    if (Double.isNaN(byTime[time][source])) {
                        gaps.putIfAbsent(time, Series.whyNone(series, timeS));
                    }
                }
            }
            gaps.keySet().forEach(time -> Arrays.fill(byTime[time], Double.NaN));
            gaps.values()
                    .forEach(why -> leftOut.computeIfAbsent(receptor.station(), name -> new TreeMap<>())
                            .merge(why, 1, Integer::sum));
            anyCovered |= gaps.size() < byTime.length;
            values[station] = byTime;
        }
        if (!anyCovered) {
            throw new MethodFailure(
                    "The transport covers none of the measurements. Send a run that holds the stations and starts some hours before they measure.");
        }
        return Sensitivities.withoutEnsemble(values);
    }

    private static ModelRun read(MethodData data, MethodData.Dataset dataset) {
        GriddedRun grid = new GriddedRun(dataset.label());
        SensitivityTable table = new SensitivityTable(dataset.label());
        data.scan(dataset, null, null, rows -> {
            if (rows.has(Column.STATION)) {
                table.add(rows);
            } else {
                grid.add(rows);
            }
        });
        return table.releases().isEmpty() ? grid : table;
    }

    private void requireReleases(List<Source> sources) {
        List<String> lacking = sources.stream()
                .filter(source -> !knows(source))
                .map(Source::id)
                .toList();
        if (!lacking.isEmpty()) {
            throw new MethodFailure("The transport has no release for " + Matching.list(lacking)
                    + ", and the inversion needs one release per source. Its releases are "
                    + Matching.list(runs.stream()
                            .flatMap(matched -> matched.run().releases().stream())
                            .map(ModelRun.Release::describe)
                            .distinct()
                            .toList())
                    + ". Name each by its source's id, or place it within " + Matching.SAME_PLACE_M
                    + " m of it; or give in 'sources' only those that the run has.");
        }
    }

    private List<Series> seriesOf(Source source, Receptor receptor) {
        return runs.stream()
                .flatMap(
                        matched -> matched
                                .matching()
                                .releaseOf(source)
                                .map(release -> matched.run().series(release, source, receptor))
                                .stream())
                .toList();
    }

    private static double only(List<Series> series, double timeS, Source source, Receptor receptor) {
        double[] given = series.stream()
                .mapToDouble(one -> one.at(timeS))
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .toArray();
        if (given.length > 1) {
            throw new MethodFailure("Several transport datasets give " + source.id() + " at the station "
                    + receptor.station() + " at " + Instant.ofEpochSecond(Math.round(timeS))
                    + ", and they differ. Give only one of them in 'datasets'.");
        }
        return given.length == 0 ? Double.NaN : given[0];
    }

    private Stream<String> gaps() {
        return leftOut.entrySet().stream()
                .flatMap(station -> station.getValue().entrySet().stream()
                        .map(reason -> "At the station " + station.getKey() + ", " + reason.getValue()
                                + " times have no transport and are left out: " + reason.getKey() + "."));
    }
}
