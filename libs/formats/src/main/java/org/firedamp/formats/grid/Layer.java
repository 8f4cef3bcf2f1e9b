package org.firedamp.formats.grid;

/** One sector's map for one period. The sector is spelled as {@link Sectors#code} gives it. */
public record Layer(String sector, Period period) {}
