package org.firedamp.flux.keeling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.flux.method.Parameters;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.keeling.IsotopeSamples;
import org.firedamp.science.keeling.KeelingDiagnostics;
import org.firedamp.science.keeling.KeelingPlot;
import org.firedamp.science.keeling.KeelingSettings;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class KeelingMethod implements EstimationMethod {

    @Override
    public String id() {
        return "keeling-plot";
    }

    @Override
    public String description() {
        return "The δ13C and δ2H of a source, set beside those of Silesian coal (Andersen et al. 2023). It gives no rate.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                new Input("isotopes", true, "Methane with its δ13C, its δ2H or both, in the plume and in clean air."));
    }

    @Override
    public boolean needsSources() {
        return false;
    }

    @Override
    public List<Record> defaults() {
        return List.of(KeelingSettings.DEFAULTS);
    }

    @Override
    public Outcome run(MethodData data, Parameters parameters, Progress progress) {
        KeelingSettings settings = parameters.get(KeelingSettings.class);
        Observations rows = Observations.merge(data.datasets().stream()
                .sorted(Comparator.comparing(MethodData.Dataset::id))
                .map(dataset -> data.read(dataset, settings.start(), settings.end()))
                .toList());
        IsotopeSamples samples = new IsotopeSamples(
                Arrays.stream(rows.epochMillis())
                        .mapToDouble(millis -> millis / 1000.0)
                        .toArray(),
                rows.numbers(Column.CH4_PPM),
                rows.numbers(Column.D13C_PERMIL),
                rows.numbers(Column.D2H_PERMIL));
        KeelingDiagnostics plots = KeelingPlot.fit(samples, settings, progress);
        return new Outcome(
                List.of(),
                List.of(found("δ13C", plots.d13c()), found("δ2H", plots.d2h())),
                List.of(plots),
                data.datasets().stream().map(MethodData.Dataset::id).toList());
    }

    private static String found(String ratio, KeelingDiagnostics.@Nullable Signature signature) {
        return signature == null
                ? "No line for " + ratio + "."
                : String.format(
                        Locale.ROOT,
                        "%d samples of %s, from %.2f to %.2f ppm of methane.",
                        signature.samples(),
                        ratio,
                        signature.lowestCh4Ppm(),
                        signature.highestCh4Ppm());
    }
}
