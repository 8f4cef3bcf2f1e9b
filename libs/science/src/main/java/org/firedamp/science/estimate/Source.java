package org.firedamp.science.estimate;

import org.firedamp.science.geodesy.Position;

/** A registered source with a known position. */
public record Source(String id, Position position) {}
