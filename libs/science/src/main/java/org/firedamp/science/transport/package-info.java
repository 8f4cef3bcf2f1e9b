/** How much of each source's methane a station sees: what an inversion asks of any model of transport. */
@NullMarked
package org.firedamp.science.transport;

import org.jspecify.annotations.NullMarked;
