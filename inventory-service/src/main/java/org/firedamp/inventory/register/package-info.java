/** The imports of inventories, and the figures and totals that they hold. */
@NullMarked
package org.firedamp.inventory.register;

import org.jspecify.annotations.NullMarked;
