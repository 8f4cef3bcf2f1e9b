/** A dataset's rows, for people and for the flux service. */
@NullMarked
package org.firedamp.ingest.rows;

import org.jspecify.annotations.NullMarked;
