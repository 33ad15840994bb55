package org.eclipse.kura.gpio;

public interface PinStatusListener {
    void pinStatusChange(boolean value);
}
