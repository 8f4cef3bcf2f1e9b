package org.firedamp.launcher;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.db.SetupException;
import org.firedamp.science.validation.ColumnValidation;
import org.firedamp.science.validation.CrossingValidation;
import org.firedamp.science.validation.CurtainValidation;
import org.firedamp.science.validation.DroneValidation;
import org.firedamp.science.validation.NetworkValidation;
import org.firedamp.science.validation.SatelliteValidation;
import org.firedamp.science.validation.Score;
import org.firedamp.science.validation.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "validate", description = "Run the methods on simulated plumes of known rate, and print how they do.")
final class ValidateCommand implements Callable<Integer> {
    private static final String ROW = "%-24s  %-46s  %4s  %7s  %7s  %6s  %8s  %6s%n";
    private static final int PLUMES = 200;
    private static final int BASIN_SCENES = 40;

    @Option(names = "--method", paramLabel = "ID", description = "Only this method.")
    @Nullable
    String method;

    @Option(names = "--all", description = "Also the harder and the easier families of scenes. It takes minutes.")
    boolean all;

    @Option(names = "--scenes", paramLabel = "N", description = "Scenes in each row (default: 200, or 40 for a basin).")
    @Nullable
    Integer scenes;

    @Override
    public Integer call() {
        List<Study> ofBasins = Stream.of(NetworkValidation.studies(), SatelliteValidation.studies())
                .flatMap(List::stream)
                .toList();
        List<Study> known = Stream.of(
                        CurtainValidation.studies(),
                        CrossingValidation.studies(),
                        DroneValidation.studies(),
                        ColumnValidation.studies(),
                        ofBasins)
                .flatMap(List::stream)
                .toList();
        List<Study> chosen = known.stream()
                .filter(study -> (all || study.headline())
                        && (method == null || study.method().equals(method)))
                .toList();
        if (chosen.isEmpty()) {
            throw new SetupException("--method must be one of "
                    + known.stream().map(Study::method).distinct().collect(Collectors.joining(", ")));
        }
        if (scenes != null && scenes < 1) {
            throw new SetupException("--scenes must be 1 or more");
        }
        System.out.println("Simulated scenes. Bias, rms and the 95 % interval's width are in % of the true rate;");
        System.out.println("coverage is the share of intervals that hold it.\n");
        System.out.printf(ROW, "method", "scenes", "n", "refused", "bias", "rms", "coverage", "width");
        chosen.forEach(study -> print(
                study,
                study.run(Objects.requireNonNullElse(scenes, ofBasins.contains(study) ? BASIN_SCENES : PLUMES))));
        return 0;
    }

    private static void print(Study study, Study.Result result) {
        Score score = result.score();
        boolean hasInterval = score.meanWidth() > 0;
        System.out.printf(
                ROW,
                study.method(),
                study.scenes(),
                score.flights() + result.refused(),
                result.refused(),
                percent("%+.1f", score.bias()),
                percent("%.1f", score.rms()),
                hasInterval ? percent("%.1f", score.coverage()) : "-",
                hasInterval ? percent("%.0f", score.meanWidth()) : "-");
    }

    private static String percent(String format, double share) {
        return String.format(Locale.ROOT, format, 100 * share);
    }
}
