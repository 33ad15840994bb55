/** Puts the front panel on Kura 6's Jakarta REST whiteboard, which Kura 5 lacks. Nothing depends on this bundle. */
@NullMarked
package org.dmmshield.panel.kura6;

import org.jspecify.annotations.NullMarked;
