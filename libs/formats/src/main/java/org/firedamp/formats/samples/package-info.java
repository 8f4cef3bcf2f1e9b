/** The pipeline that every format feeds: units, plausibility, skipped rows and summaries. */
@NullMarked
package org.firedamp.formats.samples;

import org.jspecify.annotations.NullMarked;
