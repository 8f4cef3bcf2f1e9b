/** Putting a flight together from the files of its instruments. */
@NullMarked
package org.firedamp.flux.flight;

import org.jspecify.annotations.NullMarked;
