/** The terminal commands of Digilent's library. */
@NullMarked
package org.dmmshield.console.digilent;

import org.jspecify.annotations.NullMarked;
