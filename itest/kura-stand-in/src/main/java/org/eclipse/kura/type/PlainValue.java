package org.eclipse.kura.type;

import java.util.Objects;

/** What the value classes share. Kura has no such class, and our bundles cannot name it. */
abstract class PlainValue<T extends Comparable<T>> implements TypedValue<T> {
    private final DataType type;
    private final T value;

    PlainValue(DataType type, T value) {
        this.type = type;
        this.value = Objects.requireNonNull(value);
    }

    @Override
    public DataType getType() {
        return type;
    }

    @Override
    public T getValue() {
        return value;
    }

    @Override
    public int compareTo(TypedValue<T> other) {
        return value.compareTo(other.getValue());
    }
}
