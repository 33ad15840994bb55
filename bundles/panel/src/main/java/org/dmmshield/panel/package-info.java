/** The front panel: its JSON routes and its page, apart from any web server. */
@NullMarked
package org.dmmshield.panel;

import org.jspecify.annotations.NullMarked;
