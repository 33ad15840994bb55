package org.dmmshield.standalone.log;

import java.io.IOException;

/** A file that the log must leave as it is. The message completes "Cannot log to FILE: ". */
final class UnfitFile extends IOException {
    private static final long serialVersionUID = 1L;

    UnfitFile(String reason) {
        super(reason);
    }
}
