/** The check of a board and its wiring, which needs no instrument but a battery. */
@Export
@Version("1.0.0")
@NullMarked
package org.dmmshield.api.check;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
