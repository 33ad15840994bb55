package org.dmmshield.api.calibration;

import java.util.List;

/**
 * What opening an archive did.
 *
 * @param board the name of the board's folder, which is its serial number if that is plain and sound
 * @param calibrations how many were new to this gateway's history
 * @param files how many files were added or changed; 0 if the gateway had everything
 * @param remarks what the user should know, such as history numbers that changed
 */
public record Unarchived(String board, int calibrations, int files, List<String> remarks) {
    /** Takes an unmodifiable copy. */
    public Unarchived {
        remarks = List.copyOf(remarks);
    }
}
