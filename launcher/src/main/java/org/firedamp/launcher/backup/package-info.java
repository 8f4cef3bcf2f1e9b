/** The whole database in one file, and back. It needs none of PostgreSQL's programs, and suits any of its versions. */
@NullMarked
package org.firedamp.launcher.backup;

import org.jspecify.annotations.NullMarked;
