package org.dmmshield.standalone.terminal;

/** A right call that could not be carried out: exit code 1. The message is for the user, and names the cause. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Failure(String message) {
        super(message);
    }

    public Failure(String what, Exception cause) {
        super(what + ": " + cause.getMessage(), cause);
    }
}
