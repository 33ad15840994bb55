/** A model of the DMM Shield at its eight pins. It shares no protocol code with the bundles that it checks. */
@NullMarked
package org.dmmshield.simulator;

import org.jspecify.annotations.NullMarked;
