/** A shield's calibration: the coefficients, and the store that keeps them. */
@Export
@Version("1.0.0")
@NullMarked
package org.dmmshield.api.calibration;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
