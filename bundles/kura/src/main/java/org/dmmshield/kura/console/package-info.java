/** The form that opens a shield's console to TCP. */
@NullMarked
package org.dmmshield.kura.console;

import org.jspecify.annotations.NullMarked;
