/** The shield's pins on any Linux gateway, through Pi4J and version 2 of the kernel's GPIO character device. */
@NullMarked
package org.dmmshield.pi4j;

import org.jspecify.annotations.NullMarked;
