/** The inventories that give each shaft a figure of its own, annual or hourly. */
@NullMarked
package org.firedamp.inventory.points;

import org.jspecify.annotations.NullMarked;
