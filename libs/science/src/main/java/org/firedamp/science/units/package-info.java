/** Physical constants and conversions. */
@NullMarked
package org.firedamp.science.units;

import org.jspecify.annotations.NullMarked;
