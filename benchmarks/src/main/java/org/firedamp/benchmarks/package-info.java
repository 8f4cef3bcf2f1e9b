/** Our paths beside their peers, in the same run. */
@NullMarked
package org.firedamp.benchmarks;

import org.jspecify.annotations.NullMarked;
