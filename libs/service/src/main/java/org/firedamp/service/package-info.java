/** How a service starts, and what every service gets. */
@NullMarked
package org.firedamp.service;

import org.jspecify.annotations.NullMarked;
