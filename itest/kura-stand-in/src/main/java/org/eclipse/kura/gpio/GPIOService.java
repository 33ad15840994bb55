package org.eclipse.kura.gpio;

import java.util.Map;
import org.jspecify.annotations.Nullable;

public interface GPIOService {
    @Nullable
    KuraGPIOPin getPinByName(String name);

    @Nullable
    KuraGPIOPin getPinByName(String name, KuraGPIODirection direction, KuraGPIOMode mode, KuraGPIOTrigger trigger);

    @Nullable
    KuraGPIOPin getPinByTerminal(int terminal);

    @Nullable
    KuraGPIOPin getPinByTerminal(int terminal, KuraGPIODirection direction, KuraGPIOMode mode, KuraGPIOTrigger trigger);

    Map<Integer, String> getAvailablePins();
}
