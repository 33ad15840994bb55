package org.eclipse.kura.type;

import java.util.Arrays;

public class ByteArrayValue implements TypedValue<byte[]> {
    private final byte[] value;

    public ByteArrayValue(byte[] value) {
        this.value = value;
    }

    @Override
    public DataType getType() {
        return DataType.BYTE_ARRAY;
    }

    @Override
    public byte[] getValue() {
        return value;
    }

    @Override
    public int compareTo(TypedValue<byte[]> other) {
        return Arrays.compare(value, other.getValue());
    }
}
