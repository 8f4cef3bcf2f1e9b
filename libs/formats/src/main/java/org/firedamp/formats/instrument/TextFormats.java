package org.firedamp.formats.instrument;

import java.util.List;
import java.util.stream.Collectors;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.samples.Format;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.samples.Samples;

/** The instruments' text formats. */
public final class TextFormats {
    /** The first that recognises a file reads it. Those that may hold another instrument's columns come first. */
    public static final List<Format> ALL = List.of(
            Ames.ICARTT,
            Ames.NASA_AMES,
            new Gpx(),
            new Toa5(),
            new Memo2(),
            new Li7700(),
            new Li7810(),
            new Picarro(),
            new LosGatos(),
            new Aeris(),
            new Airdata(),
            new Windcube(),
            new Proffast());

    private TextFormats() {}

    /** Refuses a file that was sent as a kind that its format cannot hold. */
    static void requireKind(Format format, List<Kind> kinds, Samples samples) {
        if (!kinds.contains(samples.kind())) {
            throw new UnusableContentException("The file's format is " + format.name() + ", which does not hold "
                            + samples.kind().id() + " data. Send it as "
                            + kinds.stream().map(kind -> "kind=" + kind.id()).collect(Collectors.joining(" or ")) + ".")
                    .settledBy("kind");
        }
    }
}
