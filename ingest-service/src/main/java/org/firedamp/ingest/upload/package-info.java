/** Takes in a file and stores it whole or not at all. */
@NullMarked
package org.firedamp.ingest.upload;

import org.jspecify.annotations.NullMarked;
