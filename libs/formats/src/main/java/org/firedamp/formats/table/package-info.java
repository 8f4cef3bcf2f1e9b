/** Tables as people save them: delimited text and workbooks. */
@NullMarked
package org.firedamp.formats.table;

import org.jspecify.annotations.NullMarked;
