package org.dmmshield.console.instrument;

import java.util.HashMap;
import java.util.Map;

/** Settings of a bench meter that mean nothing on a shield. They are kept only so that a script can read them back. */
public final class InertSettings {
    /** One of them. A lasting one is left alone by a reset. */
    public record Key(String name, Object usual, boolean lasting) {}

    private final Map<Key, Object> values = new HashMap<>();

    public synchronized Object get(Key key) {
        return values.getOrDefault(key, key.usual());
    }

    public synchronized void set(Key key, Object value) {
        values.put(key, value);
    }

    synchronized void reset() {
        values.keySet().removeIf(key -> !key.lasting());
    }
}
