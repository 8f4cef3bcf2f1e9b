/** Inventories: the annual figures that registers hold for facilities. */
@NullMarked
package org.firedamp.inventory.register;

import org.jspecify.annotations.NullMarked;
