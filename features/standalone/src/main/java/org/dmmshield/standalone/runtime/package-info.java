/** The embedded OSGi framework, and a shield running in it. */
@NullMarked
package org.dmmshield.standalone.runtime;

import org.jspecify.annotations.NullMarked;
