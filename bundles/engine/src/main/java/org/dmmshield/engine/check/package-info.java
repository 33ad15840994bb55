/** The check of a board and its wiring. Each step has a class that takes it and holds what it found. */
@NullMarked
package org.dmmshield.engine.check;

import org.jspecify.annotations.NullMarked;
