/** Pins on Kura's own GPIO service, for the boards that Pi4J refuses. */
@NullMarked
package org.dmmshield.kura.gpio;

import org.jspecify.annotations.NullMarked;
