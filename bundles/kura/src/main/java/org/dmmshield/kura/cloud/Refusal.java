package org.dmmshield.kura.cloud;

/** A request that is turned down, with its response code. Kura's codes are those of HTTP. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final int code;

    Refusal(int code, String reason) {
        super(reason, null, false, false);
        this.code = code;
    }

    int code() {
        return code;
    }
}
