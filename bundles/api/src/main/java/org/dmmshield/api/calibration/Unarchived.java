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

    /** Returns the outcome as a sentence for the user. */
    public String summary() {
        return files == 0
                ? "This gateway already had all that the archive holds of board " + board + "."
                : "Merged the archive of board " + board + ", with " + calibrations
                        + (calibrations == 1 ? " calibration" : " calibrations") + " new to the history.";
    }
}
