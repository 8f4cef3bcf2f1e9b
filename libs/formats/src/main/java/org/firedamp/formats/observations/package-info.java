/** Observations in canonical columns, and the form in which they are stored and sent. */
@NullMarked
package org.firedamp.formats.observations;

import org.jspecify.annotations.NullMarked;
