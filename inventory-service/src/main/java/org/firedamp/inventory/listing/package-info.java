/** The registers that list whole facilities: E-PRTR, Global Energy Monitor and Climate TRACE. */
@NullMarked
package org.firedamp.inventory.listing;

import org.jspecify.annotations.NullMarked;
