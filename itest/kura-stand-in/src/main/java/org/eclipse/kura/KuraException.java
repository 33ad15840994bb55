package org.eclipse.kura;

import java.util.Arrays;

public class KuraException extends Exception {
    private static final long serialVersionUID = 1L;

    public KuraException(KuraErrorCode code, Object... arguments) {
        super(code + " " + Arrays.toString(arguments));
    }
}
