/** The adapter of the Keeling plot. */
@NullMarked
package org.firedamp.flux.keeling;

import org.jspecify.annotations.NullMarked;
