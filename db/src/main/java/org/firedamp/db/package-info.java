/** One schema and role per service, and a PostgreSQL to hold them where none is given. */
@NullMarked
package org.firedamp.db;

import org.jspecify.annotations.NullMarked;
