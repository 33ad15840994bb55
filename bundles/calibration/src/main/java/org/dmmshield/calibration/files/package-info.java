/** What the gateway keeps for each board: a backup, the journal of a save, and the history. */
@NullMarked
package org.dmmshield.calibration.files;

import org.jspecify.annotations.NullMarked;
