/** The host's side of the emulated Raspberry Pi: QEMU, its console, and the simulated shield on its pins. */
@NullMarked
package org.dmmshield.emulated;

import org.jspecify.annotations.NullMarked;
