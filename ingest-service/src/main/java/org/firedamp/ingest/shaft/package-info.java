/** Shaft data on its way to the inventory. */
@NullMarked
package org.firedamp.ingest.shaft;

import org.jspecify.annotations.NullMarked;
