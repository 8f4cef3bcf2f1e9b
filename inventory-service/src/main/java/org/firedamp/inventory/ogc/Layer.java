package org.firedamp.inventory.ogc;

import java.util.List;
import java.util.Map;
import org.firedamp.service.identity.Caller;

/** One collection of features. Finding them is cheap, so only those on the page that is asked for are described. */
interface Layer<P extends Record> {

    String id();

    String title();

    String description();

    /** Flat, so that a GIS can style by each of them. */
    Class<P> properties();

    /** All that the caller may see. */
    List<Spot> spots(Caller caller);

    /** By id. One that has gone since it was found is absent. */
    Map<String, P> describe(List<String> ids, Caller caller);
}
