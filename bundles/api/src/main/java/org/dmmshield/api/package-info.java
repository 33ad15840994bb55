/**
 * Readings from a Digilent DMM Shield. Start at {@link org.dmmshield.api.Meter}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.dmmshield.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
