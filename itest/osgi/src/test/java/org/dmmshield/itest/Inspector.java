package org.dmmshield.itest;

import java.util.Map;

/** The rig's service: a look at our API, in types that the probe can hold. */
public interface Inspector {
    /** Returns {@code Line.defaultGpio()} by the line's name. */
    Map<String, Integer> defaultPins();

    /** Describes the signal and the bus clock of a simulated shield. */
    String simulation(String shield);

    long conversions(String shield);

    long relayOperations(String shield);

    /** Calls a route of the front panel with every permission, and returns the answer's body. */
    String askPanel(String method, String route, String query);

    /** Offers a GPIO service with no hardware behind it. Opening its pins fails with all that was asked of it. */
    void offerEchoingGpio();
}
