/** The request handler DMM-V1, which answers over Kura's cloud connections. Nothing else in the bundle depends on it. */
@NullMarked
package org.dmmshield.kura.cloud;

import org.jspecify.annotations.NullMarked;
