/** The example campaigns, loaded through the public API. */
@NullMarked
package org.firedamp.launcher.demo;

import org.jspecify.annotations.NullMarked;
