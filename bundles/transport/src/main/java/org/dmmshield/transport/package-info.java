/** The shield's bus: frames for its two chips, and the relays, made by moving single pins. */
@NullMarked
package org.dmmshield.transport;

import org.jspecify.annotations.NullMarked;
