package org.firedamp.formats.cf;

import java.util.Arrays;
import java.util.Optional;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.NetcdfFile;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Format;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.samples.Samples;
import org.firedamp.formats.vocabulary.Field;

/** A layout of NetCDF file that holds one kind of data. */
abstract class NetcdfFormat implements Format {
    private final String name;
    private final Kind kind;
    private final String holding;

    /** @param holding completes "The file holds" */
    NetcdfFormat(String name, Kind kind, String holding) {
        this.name = name;
        this.kind = kind;
        this.holding = holding;
    }

    abstract boolean isLayoutOf(Group root);

    abstract void read(Reading reading);

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final boolean recognises(Content content) {
        if (!NetcdfFile.recognises(content)) {
            return false;
        }
        try (NetcdfFile file = NetcdfFile.open(content.file(), Limits.DEFAULT)) {
            return isLayoutOf(file.root());
        } catch (UnusableContentException e) {
            throw content.name().isEmpty() ? e : e.inFile(content.name());
        }
    }

    @Override
    public final void read(Content content, ReadOptions options, Samples samples) {
        try (NetcdfFile file = NetcdfFile.open(content.file(), options.limits())) {
            Reading reading = new Reading(file.root(), content, options, samples);
            if (samples.kind() == kind) {
                read(reading);
            } else {
                readAsOtherKind(reading);
            }
        }
    }

    /** A sender who names the variables of another kind knows better. */
    void readAsOtherKind(Reading reading) {
        Kind sent = reading.kind();
        Field first = sent.required().get(0);
        boolean named = reading.options().header(first) != null
                || (sent == Kind.WIND && reading.options().header(Field.WIND_EAST_M_S) != null);
        if (!named || sent.isShaftData()) {
            throw new UnusableContentException("The file holds " + holding + ", not " + sent.id()
                            + " data. Send it with kind=" + kind.id() + ".")
                    .settledBy("kind");
        }
        new NamedVariables(reading).read();
    }

    static boolean has(Group group, String... variables) {
        return Arrays.stream(variables).allMatch(name -> group.variable(name).isPresent());
    }

    static Optional<Variable> first(Group group, String... variables) {
        return Arrays.stream(variables)
                .flatMap(name -> group.variable(name).stream())
                .findFirst();
    }
}
