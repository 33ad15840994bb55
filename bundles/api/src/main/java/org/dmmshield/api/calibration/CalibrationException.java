package org.dmmshield.api.calibration;

/** A request was refused for what it holds, and nothing was changed. The message gives the reason. */
public final class CalibrationException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Creates one with a reason for the user. */
    public CalibrationException(String reason) {
        super(reason);
    }
}
