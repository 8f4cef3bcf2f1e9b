package org.firedamp.inventory.register;

/** A register's file, read to its end and not yet stored. */
sealed interface InventoryFile permits Releases, PointTable.Points {}
