package org.eclipse.kura.channel;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.kura.type.DataType;
import org.eclipse.kura.type.TypedValue;
import org.jspecify.annotations.Nullable;

/** As in Kura, a value that was set can never be taken away, and its type is not checked. */
public class ChannelRecord {
    private final String name;
    private final DataType type;
    private @Nullable String unit = "";
    private @Nullable Map<String, Object> config;
    private @Nullable ChannelStatus status;
    private @Nullable TypedValue<?> value;
    private long timestamp;

    private ChannelRecord(String name, DataType type) {
        this.name = Objects.requireNonNull(name);
        this.type = Objects.requireNonNull(type);
    }

    public static ChannelRecord createReadRecord(String name, DataType type) {
        return new ChannelRecord(name, type);
    }

    public String getChannelName() {
        return name;
    }

    public DataType getValueType() {
        return type;
    }

    public @Nullable String getUnit() {
        return unit;
    }

    public void setUnit(@Nullable String text) {
        unit = text;
    }

    public @Nullable Map<String, Object> getChannelConfig() {
        return config;
    }

    public void setChannelConfig(Map<String, Object> settings) {
        config = new HashMap<>(settings);
    }

    public @Nullable ChannelStatus getChannelStatus() {
        return status;
    }

    public void setChannelStatus(ChannelStatus outcome) {
        status = Objects.requireNonNull(outcome);
    }

    public @Nullable TypedValue<?> getValue() {
        return value;
    }

    public void setValue(TypedValue<?> typed) {
        value = Objects.requireNonNull(typed);
    }

    public long getTimestamp() {
        return timestamp;
    }

    public void setTimestamp(long epochMillis) {
        timestamp = epochMillis;
    }
}
