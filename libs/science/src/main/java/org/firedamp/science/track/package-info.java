/** Measurements along the path of an aircraft, a drone or a car. */
@NullMarked
package org.firedamp.science.track;

import org.jspecify.annotations.NullMarked;
