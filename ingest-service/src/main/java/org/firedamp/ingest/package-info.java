/** Uploads become datasets: the original bytes, and columns in canonical units. */
@NullMarked
package org.firedamp.ingest;

import org.jspecify.annotations.NullMarked;
