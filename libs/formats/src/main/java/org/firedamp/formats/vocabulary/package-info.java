/** The names and units that people give their columns. */
@NullMarked
package org.firedamp.formats.vocabulary;

import org.jspecify.annotations.NullMarked;
