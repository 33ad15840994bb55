/** The commands that take readings. */
@NullMarked
package org.dmmshield.standalone.log;

import org.jspecify.annotations.NullMarked;
