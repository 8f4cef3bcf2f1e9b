package org.firedamp.flux.column;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.flux.method.Parameters;
import org.firedamp.science.column.ColumnTrack;
import org.firedamp.science.doas.DoasSettings;
import org.firedamp.science.doas.Retrieval;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.track.TimeSpan;
import org.springframework.stereotype.Component;

@Component
class DoasMethod implements EstimationMethod {

    /** With the canonical headers, so that the table uploads as a column track. */
    record Row(
            Instant time,
            double lat,
            double lon,
            @JsonProperty("column_anomaly_molec_cm2") double anomalyMolecCm2) {}

    record Diagnostics(List<Retrieval.Diagnostics> retrievals, List<Flag> flags, List<Row> table) {}

    @Override
    public String id() {
        return "wfm-doas";
    }

    @Override
    public String description() {
        return "Methane columns from airborne spectra by the CO2 proxy (Krautwurst et al. 2021). It gives no rate: the job's"
                + " table is a column track.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(new Input(
                Retrievals.KIND,
                true,
                "The measured spectra, and one table of reference spectra and weighting functions."));
    }

    @Override
    public boolean needsSources() {
        return false;
    }

    @Override
    public List<Record> defaults() {
        return List.of(DoasSettings.DEFAULTS);
    }

    @Override
    public Outcome run(MethodData data, Parameters parameters, Progress progress) {
        return run(data, parameters.get(DoasSettings.class), progress);
    }

    static Outcome run(MethodData data, DoasSettings settings, Progress progress) {
        Retrievals retrievals = Retrievals.of(data, settings, progress);
        List<Row> table = retrievals.all().stream()
                .flatMap(retrieval -> rows(retrieval.track()))
                .sorted(Comparator.comparing(Row::time))
                .toList();
        return new Outcome(
                List.of(),
                retrievals.found().toList(),
                List.of(new Diagnostics(retrievals.diagnostics(), retrievals.flags(), table)),
                retrievals.datasets());
    }

    private static Stream<Row> rows(ColumnTrack track) {
        return IntStream.range(0, track.timeS().length)
                .mapToObj(i -> new Row(
                        TimeSpan.instant(track.timeS()[i]),
                        track.lat()[i],
                        track.lon()[i],
                        track.anomalyMolecCm2()[i]));
    }
}
