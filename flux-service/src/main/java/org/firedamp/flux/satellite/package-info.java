/** Runs the wind-assigned anomaly on a job's datasets. */
@NullMarked
package org.firedamp.flux.satellite;

import org.jspecify.annotations.NullMarked;
