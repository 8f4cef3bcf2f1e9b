package org.firedamp.formats.netcdf;

/** An axis. Variables share one by its name. */
public record Dimension(String name, int length) {}
