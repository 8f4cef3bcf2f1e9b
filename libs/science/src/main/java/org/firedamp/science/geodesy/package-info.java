/** Positions on the WGS 84 ellipsoid and local maps around them. */
@NullMarked
package org.firedamp.science.geodesy;

import org.jspecify.annotations.NullMarked;
