package org.firedamp.formats.transport;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.NetcdfFile;
import org.firedamp.formats.netcdf.Slice;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.samples.Samples;

/** What the readers of both models ask of a file. */
final class Output {
    private static final int MOST_RELEASES = 5000;

    private Output() {}

    static boolean is(Content content, Limits limits, Predicate<Group> layout) {
        if (!NetcdfFile.recognises(content)) {
            return false;
        }
        try (NetcdfFile file = NetcdfFile.open(content.file(), limits)) {
            return layout.test(file.root());
        } catch (UnusableContentException e) {
            throw content.name().isEmpty() ? e : e.inFile(content.name());
        }
    }

    static void requireTransport(ReadOptions options, Samples samples) {
        if (samples.kind() != Kind.TRANSPORT) {
            throw new UnusableContentException("The file holds a dispersion model's output, not "
                            + samples.kind().id() + " data. Send it with kind=transport.")
                    .settledBy("kind");
        }
        if (!options.asMap().isEmpty()) {
            String option = options.asMap().firstKey();
            throw new UnusableContentException(
                            "A model's output is read whole, in its own units and in UTC. Leave " + option + " out.")
                    .settledBy(option);
        }
    }

    static UnusableContentException backward() {
        return new UnusableContentException(
                "The run goes backward in time, so it holds footprints and no plume of any source."
                        + " Send a forward run with one release per source, or work the footprints into a table of sensitivities.");
    }

    static Variable variable(Group root, String name) {
        return root.variable(name).orElseThrow(() -> altered("lacks the variable " + name));
    }

    static double attribute(Group root, String name) {
        return root.attributes().number(name).orElseThrow(() -> altered("lacks the attribute " + name));
    }

    /** Along these axes of the variable, in this order. Each value must be there. */
    static double[] numbers(Group root, String name, String... axes) {
        Variable variable = variable(root, name);
        double[] values = variable.numbers(
                Slice.of(Stream.of(axes).map(axis -> axis(variable, axis)).toList()));
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw altered("has missing values in " + name);
        }
        return values;
    }

    static List<String> texts(Group root, String name, String axis) {
        Variable variable = variable(root, name);
        return variable.texts(Slice.of(List.of(axis(variable, axis))));
    }

    static List<String> releaseNames(Group root, String name, String axis) {
        if (axis(variable(root, name), axis).length() > MOST_RELEASES) {
            throw new LimitExceededException(
                    "The run has more than the limit of " + MOST_RELEASES + " releases. Give each source one.");
        }
        return Release.distinct(texts(root, name, axis));
    }

    static Optional<Dimension> find(Variable variable, String axis) {
        return variable.dimensions().stream()
                .filter(dimension -> dimension.name().equals(axis))
                .findFirst();
    }

    static Dimension axis(Variable variable, String axis) {
        return find(variable, axis).orElseThrow(() -> altered("lacks the axis " + axis + " in " + variable.name()));
    }

    static UnusableContentException altered(String fault) {
        return new UnusableContentException("The file " + fault + ". Send the output as the model wrote it.");
    }
}
