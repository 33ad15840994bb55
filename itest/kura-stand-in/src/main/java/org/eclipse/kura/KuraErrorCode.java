package org.eclipse.kura;

public enum KuraErrorCode {
    UNAVAILABLE_DEVICE,
    CLOSED_DEVICE,
    GPIO_EXCEPTION,
    SERVICE_UNAVAILABLE
}
