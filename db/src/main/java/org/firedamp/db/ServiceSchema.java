package org.firedamp.db;

import java.util.Locale;

/** The four services. Each owns the schema of its name, through a role that can see no other. */
public enum ServiceSchema {
    GATEWAY,
    INGEST,
    FLUX,
    INVENTORY;

    /** The name of the service, of its schema and of its folder of migrations. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String role() {
        return "firedamp_" + id();
    }
}
