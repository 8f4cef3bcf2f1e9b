/** A file for those who have none. */
@NullMarked
package org.firedamp.ingest.example;

import org.jspecify.annotations.NullMarked;
