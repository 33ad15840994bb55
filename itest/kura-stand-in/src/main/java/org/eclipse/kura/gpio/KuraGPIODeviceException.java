package org.eclipse.kura.gpio;

import org.eclipse.kura.KuraErrorCode;
import org.eclipse.kura.KuraException;

public class KuraGPIODeviceException extends KuraException {
    private static final long serialVersionUID = 1L;

    public KuraGPIODeviceException(Object argument) {
        super(KuraErrorCode.GPIO_EXCEPTION, argument);
    }
}
