/** A region's total from the estimates of a few of its shafts. */
@NullMarked
package org.firedamp.inventory.upscaling;

import org.jspecify.annotations.NullMarked;
