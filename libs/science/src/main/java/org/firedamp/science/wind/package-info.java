/** Wind vectors, and the wind at a time and height from masts and lidars. */
@NullMarked
package org.firedamp.science.wind;

import org.jspecify.annotations.NullMarked;
