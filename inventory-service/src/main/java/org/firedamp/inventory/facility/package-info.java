/** Facilities and their sources. */
@NullMarked
package org.firedamp.inventory.facility;

import org.jspecify.annotations.NullMarked;
