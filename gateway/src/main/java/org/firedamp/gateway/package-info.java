/** The one door to the platform. */
@NullMarked
package org.firedamp.gateway;

import org.jspecify.annotations.NullMarked;
