/** Digilent's terminal commands and SCPI. Start at {@link org.dmmshield.api.console.Consoles}. */
@Export
@Version("1.0.0")
@NullMarked
package org.dmmshield.api.console;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
