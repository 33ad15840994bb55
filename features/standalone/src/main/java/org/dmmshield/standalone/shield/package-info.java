/** The options that choose a shield, real or simulated. */
@NullMarked
package org.dmmshield.standalone.shield;

import org.jspecify.annotations.NullMarked;
