package org.firedamp.inventory.comparison;

import org.firedamp.inventory.estimate.Estimate;

/** One kind of bottom-up record. An instance serves one request. */
interface Records {
    Counterpart counterpart(Estimate estimate, Subject subject);
}
