package org.firedamp.formats.samples;

import org.firedamp.formats.content.Content;
import org.firedamp.formats.options.ReadOptions;

/**
 * A layout of file. It only finds times and values; {@link Samples} does the rest. One that is a table underneath
 * opens it, adds what it knows as defaults to the options, and hands it to {@link SampleTable}.
 */
public interface Format {
    /** As shown with a dataset. */
    String name();

    /** Decided from the content, never from a file's name. */
    boolean recognises(Content content);

    void read(Content content, ReadOptions options, Samples samples);
}
