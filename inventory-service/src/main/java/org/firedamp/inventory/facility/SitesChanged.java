package org.firedamp.inventory.facility;

import org.firedamp.service.identity.Caller;

/** Published inside the transaction that changed real facilities or sources, so that links and doubts can follow. */
public record SitesChanged(Caller by) {}
