/** Tables of emission rates over intervals. */
@NullMarked
package org.firedamp.formats.rates;

import org.jspecify.annotations.NullMarked;
