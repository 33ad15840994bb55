/** The commands that take readings. */
@NullMarked
package org.dmmshield.standalone.reading;

import org.jspecify.annotations.NullMarked;
