package org.dmmshield.console.instrument;

/** Decides who may change the calibration. */
public interface CalibrationAccess {
    /** For users on the gateway itself. */
    CalibrationAccess OPEN = new CalibrationAccess() {
        @Override
        public void admit(String code) {}

        @Override
        public boolean isOpen() {
            return true;
        }
    };

    /** Returns if the code is right. */
    void admit(String code) throws CommandRefusal;

    /** Returns whether a client may calibrate without asking. */
    default boolean isOpen() {
        return false;
    }
}
