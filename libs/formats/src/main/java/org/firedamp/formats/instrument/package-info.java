/** The text files that analysers, platforms and retrievals write, one class for each. */
@NullMarked
package org.firedamp.formats.instrument;

import org.jspecify.annotations.NullMarked;
