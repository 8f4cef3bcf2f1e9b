package org.firedamp.flux.job;

import org.firedamp.db.ServiceSchema;
import org.firedamp.flux.FluxApplication;
import org.firedamp.testing.StandInPeer;
import org.firedamp.testing.TestDatabase;
import org.firedamp.testing.TestService;

/** One flux service for the tests of this package. It ends with the JVM. */
final class SharedFlux {
    static final StandInPeer PEERS = new StandInPeer();
    static final TestService SERVICE = TestService.start(
            ServiceSchema.FLUX,
            FluxApplication.class,
            TestDatabase.create(),
            "firedamp.ingest-url=" + PEERS.address(),
            "firedamp.inventory-url=" + PEERS.address());

    private SharedFlux() {}
}
