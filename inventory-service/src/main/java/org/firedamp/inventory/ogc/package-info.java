/** OGC API - Features, Part 1 (OGC 17-069r4): facilities, sources and estimates as layers of a GIS. */
@NullMarked
package org.firedamp.inventory.ogc;

import org.jspecify.annotations.NullMarked;
