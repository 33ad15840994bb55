package org.eclipse.kura.message;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public class KuraPayload {
    private final Map<String, Object> metrics = new HashMap<>();
    private byte @Nullable [] body;

    public void addMetric(String name, Object value) {
        metrics.put(name, value);
    }

    public Map<String, Object> metrics() {
        return Collections.unmodifiableMap(metrics);
    }

    public byte @Nullable [] getBody() {
        return body;
    }

    public void setBody(byte[] body) {
        this.body = body;
    }
}
