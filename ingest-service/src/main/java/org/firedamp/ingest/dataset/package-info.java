/** Datasets as they are kept, and who may see them. */
@NullMarked
package org.firedamp.ingest.dataset;

import org.jspecify.annotations.NullMarked;
