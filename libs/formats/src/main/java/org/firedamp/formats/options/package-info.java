/** What the sender of a file may say about how to read it. */
@NullMarked
package org.firedamp.formats.options;

import org.jspecify.annotations.NullMarked;
