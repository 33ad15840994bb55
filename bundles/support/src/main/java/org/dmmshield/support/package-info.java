/** Helpers shared by the bundles. bnd copies this package into each bundle that uses it; it is never exported. */
@NullMarked
package org.dmmshield.support;

import org.jspecify.annotations.NullMarked;
