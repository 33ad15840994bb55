/** The console: one interpreter for each shield, and the ways to reach it. */
@NullMarked
package org.dmmshield.console;

import org.jspecify.annotations.NullMarked;
