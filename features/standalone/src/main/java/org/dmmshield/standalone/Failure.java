package org.dmmshield.standalone;

/** A right call that could not be carried out: exit code 1. The message is for the user, and names the cause. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String message) {
        super(message);
    }

    Failure(String what, Exception cause) {
        super(what + ": " + cause.getMessage(), cause);
    }
}
