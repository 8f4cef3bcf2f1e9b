/** Regions, and the polygons and boxes over which totals are taken. */
@NullMarked
package org.firedamp.inventory.region;

import org.jspecify.annotations.NullMarked;
