/** The meter: it sets the HY3131 to a scale, follows its conversions, and shares them among its users. */
@NullMarked
package org.dmmshield.engine;

import org.jspecify.annotations.NullMarked;
