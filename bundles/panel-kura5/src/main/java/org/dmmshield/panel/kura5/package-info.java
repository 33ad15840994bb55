/** Puts the front panel on Kura 5's web server. Kura 6 has other packages for that, so nothing depends on this bundle. */
@NullMarked
package org.dmmshield.panel.kura5;

import org.jspecify.annotations.NullMarked;
