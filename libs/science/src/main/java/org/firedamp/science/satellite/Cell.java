package org.firedamp.science.satellite;

import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;

/**
 * A cell that has soundings, with their means. Its position is theirs too, and not its middle, since the points of a
 * model's grid may all lie on corners.
 *
 * @param pressureHpa at the ground; NaN if no sounding has one
 * @param altitudeM likewise
 */
record Cell(Position position, LocalPlane.Point place, double pressureHpa, double altitudeM) {}
