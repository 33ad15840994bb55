/** The command line, and the embedded framework that runs the bundles for it. Start at {@link Main}. */
@NullMarked
package org.dmmshield.standalone;

import org.jspecify.annotations.NullMarked;
