/** Top-down estimates set against shaft records and annual figures. */
@NullMarked
package org.firedamp.inventory.comparison;

import org.jspecify.annotations.NullMarked;
