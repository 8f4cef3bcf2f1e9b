package org.firedamp.launcher;

import java.util.List;
import java.util.Map;
import org.firedamp.db.ServiceSchema;

/**
 * What the compose file or the chart asks a container engine to run.
 *
 * @param provisionsFirst whether the services start only after the provisioning, or beside it
 */
record Deployment(
        Container database, Container provision, Map<ServiceSchema, Container> services, boolean provisionsFirst) {

    /**
     * @param address the host and port by which the others reach it
     * @param target its stage of the Dockerfile
     * @param memory its limit, as the JVM's options write sizes; empty for none
     * @param probes the paths that are asked for its health
     */
    record Container(
            String address,
            String target,
            List<String> args,
            Map<String, String> environment,
            String memory,
            List<String> probes) {}
}
