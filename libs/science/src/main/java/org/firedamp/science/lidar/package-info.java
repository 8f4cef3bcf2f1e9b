/** Winds from the radial speeds that a Doppler lidar measures. */
@NullMarked
package org.firedamp.science.lidar;

import org.jspecify.annotations.NullMarked;
