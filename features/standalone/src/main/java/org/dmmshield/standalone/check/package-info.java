/** The command that checks a board. */
@NullMarked
package org.dmmshield.standalone.check;

import org.jspecify.annotations.NullMarked;
