package org.firedamp.inventory.link;

import org.firedamp.science.geodesy.Position;

/** Why a facility's position is doubted, and where the evidence puts it. */
record Doubt(String reason, Position likely) {}
