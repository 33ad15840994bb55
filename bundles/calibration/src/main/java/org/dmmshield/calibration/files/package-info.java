/** What the gateway keeps for each board: a backup, the journal of a save, the history and its reports; and the archive of them. */
@NullMarked
package org.dmmshield.calibration.files;

import org.jspecify.annotations.NullMarked;
