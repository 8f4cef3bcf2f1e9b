/** The output of dispersion models, as the XCH4 that a steady kg/h from each release adds to each cell. */
@NullMarked
package org.firedamp.formats.transport;

import org.jspecify.annotations.NullMarked;
