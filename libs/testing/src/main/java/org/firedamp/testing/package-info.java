/** What the tests of the services share. */
@NullMarked
package org.firedamp.testing;

import org.jspecify.annotations.NullMarked;
