package org.firedamp.formats.transport;

import java.util.List;
import org.firedamp.formats.samples.Format;

/** The dispersion models whose output is read. */
public final class TransportFormats {
    public static final List<Format> ALL = List.of(new Flexpart(), new FlexpartWrf(null));

    private TransportFormats() {}
}
