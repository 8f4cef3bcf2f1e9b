/** The adapters of the two methods for tracks that are not level. */
@NullMarked
package org.firedamp.flux.crossing;

import org.jspecify.annotations.NullMarked;
