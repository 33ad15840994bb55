package org.eclipse.kura.wire;

import java.util.Collections;
import java.util.Map;
import org.eclipse.kura.type.TypedValue;

public class WireRecord {
    private final Map<String, TypedValue<?>> fields;

    public WireRecord(Map<String, TypedValue<?>> fields) {
        // A view, as in Kura: a sender that reuses its map changes the record.
        this.fields = Collections.unmodifiableMap(fields);
    }

    public Map<String, TypedValue<?>> getProperties() {
        return fields;
    }
}
