package org.dmmshield.console.instrument;

/** A command was not carried out. The message is for the user, and may be empty. */
public final class CommandRefusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final ErrorCode code;

    public CommandRefusal(ErrorCode code, String reason) {
        super(reason);
        this.code = code;
    }

    public ErrorCode code() {
        return code;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
