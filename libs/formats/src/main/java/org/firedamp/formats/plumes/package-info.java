/** The lists of methane plumes that UNEP IMEO and Carbon Mapper publish. */
@NullMarked
package org.firedamp.formats.plumes;

import org.jspecify.annotations.NullMarked;
