/** The rates that a shaft's own records give, kept at their own resolution. */
@NullMarked
package org.firedamp.inventory.shaft;

import org.jspecify.annotations.NullMarked;
