package org.firedamp.science.transport;

import java.util.List;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;

/** Carries the sources' methane to the stations: Firedamp's particle model, or a run made elsewhere. */
public interface Transport {

    /** A few words for the diagnostics, such as "FLEXPART". */
    String origin();

    /** Asked of registered neighbours: one that the model does not know is flagged, and not passed to it. */
    default boolean knows(Source source) {
        return true;
    }

    /** Throws {@code MethodFailure} for a source that it does not know. */
    Sensitivities sensitivities(List<Source> sources, List<Receptor> receptors, Progress progress);
}
