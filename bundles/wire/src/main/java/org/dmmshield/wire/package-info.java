/** The "DMM Shield" component of Kura's wire graph. */
@NullMarked
package org.dmmshield.wire;

import org.jspecify.annotations.NullMarked;
