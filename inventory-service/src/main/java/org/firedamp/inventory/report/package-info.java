/** The regulator's answers: a mine's year, a region's totals, and the ranking of its mines. */
@NullMarked
package org.firedamp.inventory.report;

import org.jspecify.annotations.NullMarked;
