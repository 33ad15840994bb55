/** A bench meter's mathematics on any readings: sensors, null, limits, continuity, statistics and totals. Start at {@link org.dmmshield.api.analysis.Analyzer}. */
@Export
@Version("1.1.0")
@NullMarked
package org.dmmshield.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
