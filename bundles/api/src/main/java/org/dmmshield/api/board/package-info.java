/**
 * The board below the meter. Register a {@link org.dmmshield.api.board.Pins} service, and that shield's bus, calibration
 * store and meter appear by themselves.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.dmmshield.api.board;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
