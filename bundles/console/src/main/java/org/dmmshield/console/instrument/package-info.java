/** What both languages work on: a shield's settings, readings, status and calibration. */
@NullMarked
package org.dmmshield.console.instrument;

import org.jspecify.annotations.NullMarked;
