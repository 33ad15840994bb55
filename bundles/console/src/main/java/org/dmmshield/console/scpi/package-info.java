/** SCPI and the common commands of IEEE 488.2. */
@NullMarked
package org.dmmshield.console.scpi;

import org.jspecify.annotations.NullMarked;
