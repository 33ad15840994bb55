/** The process's streams, and the two ways in which a command fails. */
@NullMarked
package org.dmmshield.standalone.terminal;

import org.jspecify.annotations.NullMarked;
