/** The shield's pins on a Raspberry Pi's GPIO header, through Pi4J and the kernel's GPIO character device. */
@NullMarked
package org.dmmshield.pi4j;

import org.jspecify.annotations.NullMarked;
