package org.firedamp.gateway.key;

/** An organisation exists through its keys, and owns what they upload and run. */
record Organisation(String name, long validKeys) {}
