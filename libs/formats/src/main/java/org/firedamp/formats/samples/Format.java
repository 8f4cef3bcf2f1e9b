package org.firedamp.formats.samples;

import java.util.List;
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

    /** The reader of each of an upload's files, for a format in which one file needs another. */
    default Format among(List<Content> files, ReadOptions options) {
        return this;
    }

    void read(Content content, ReadOptions options, Samples samples);
}
