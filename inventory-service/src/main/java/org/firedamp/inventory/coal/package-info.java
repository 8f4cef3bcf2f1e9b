/** The coal that mines produce, against which their methane is set. */
@NullMarked
package org.firedamp.inventory.coal;

import org.jspecify.annotations.NullMarked;
