/** Simulated shields, for trying and testing without hardware. */
@Export
@Version("1.1.0")
@NullMarked
package org.dmmshield.api.simulation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
