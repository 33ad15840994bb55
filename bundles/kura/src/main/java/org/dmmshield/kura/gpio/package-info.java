/** Pins on Kura's own GPIO service. */
@NullMarked
package org.dmmshield.kura.gpio;

import org.jspecify.annotations.NullMarked;
