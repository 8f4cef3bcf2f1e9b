/** Gridded inventories: their tiles, their totals in an area, and their cells as a map or a prior. */
@NullMarked
package org.firedamp.inventory.grid;

import org.jspecify.annotations.NullMarked;
