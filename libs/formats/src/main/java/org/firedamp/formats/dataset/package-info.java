/** A file becomes a dataset: its format is recognised, and its rows are put in order in chunks. */
@NullMarked
package org.firedamp.formats.dataset;

import org.jspecify.annotations.NullMarked;
