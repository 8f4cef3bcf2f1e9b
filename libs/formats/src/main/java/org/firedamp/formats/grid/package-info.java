/** Gridded methane inventories: CAMS-GLOB-ANT, CAMS-REG and EDGAR, read piece by piece. */
@NullMarked
package org.firedamp.formats.grid;

import org.jspecify.annotations.NullMarked;
