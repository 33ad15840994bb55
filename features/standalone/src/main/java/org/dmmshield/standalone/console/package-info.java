/** The commands that speak SCPI and Digilent's language. */
@NullMarked
package org.dmmshield.standalone.console;

import org.jspecify.annotations.NullMarked;
