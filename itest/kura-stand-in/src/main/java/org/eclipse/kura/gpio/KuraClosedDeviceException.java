package org.eclipse.kura.gpio;

import org.eclipse.kura.KuraErrorCode;
import org.eclipse.kura.KuraException;

public class KuraClosedDeviceException extends KuraException {
    private static final long serialVersionUID = 1L;

    public KuraClosedDeviceException(Object argument) {
        super(KuraErrorCode.CLOSED_DEVICE, argument);
    }
}
