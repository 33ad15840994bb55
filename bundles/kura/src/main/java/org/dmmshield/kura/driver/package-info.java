/** A Kura driver, which makes a shield's readings the channels of an asset. */
@NullMarked
package org.dmmshield.kura.driver;

import org.jspecify.annotations.NullMarked;
