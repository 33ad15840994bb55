package org.dmmshield.console.instrument;

/** Decides who may change the calibration. */
public interface Gate {
    /** For users on the gateway itself. */
    Gate OPEN = new Gate() {
        @Override
        public void admit(String code) {}

        @Override
        public boolean isOpen() {
            return true;
        }
    };

    /** Returns if the code is right. */
    void admit(String code) throws Refusal;

    /** Returns whether a client may calibrate without asking. */
    default boolean isOpen() {
        return false;
    }
}
