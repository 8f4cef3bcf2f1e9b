package org.firedamp.formats.instrument;

import java.util.List;
import org.firedamp.formats.samples.Format;

/** The instruments' text formats. */
public final class TextFormats {
    /** The first that recognises a file reads it. */
    public static final List<Format> ALL = List.of();

    private TextFormats() {}
}
