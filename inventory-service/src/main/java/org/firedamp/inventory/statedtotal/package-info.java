/** Regional totals that a publication prints for an inventory whose file has not been imported. */
@NullMarked
package org.firedamp.inventory.statedtotal;

import org.jspecify.annotations.NullMarked;
