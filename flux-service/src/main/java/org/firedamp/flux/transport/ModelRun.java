package org.firedamp.flux.transport;

import java.util.List;
import java.util.Locale;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.transport.Receptor;
import org.jspecify.annotations.Nullable;

/** One transport dataset. */
interface ModelRun {

    /** @param position null where the dataset gives none */
    record Release(String name, @Nullable Position position) {
        String describe() {
            return "'" + name + "'"
                    + (position == null
                            ? ""
                            : String.format(Locale.ROOT, " (%.4f, %.4f)", position.lat(), position.lon()));
        }
    }

    String origin();

    List<Release> releases();

    /** The ppb that a steady kg/h adds at the receptor, from the release that stands for the source. */
    Series series(Release release, Source source, Receptor receptor);
}
