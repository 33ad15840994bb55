package org.dmmshield.api;

/** The shield, or the way to it, does not work. The message is for an operator: the cause, and what to check. */
public final class ShieldException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Creates one with a message for the operator. */
    public ShieldException(String message) {
        super(message);
    }

    /** Creates one with a message for the operator and the failure behind it. */
    public ShieldException(String message, Throwable cause) {
        super(message, cause);
    }
}
