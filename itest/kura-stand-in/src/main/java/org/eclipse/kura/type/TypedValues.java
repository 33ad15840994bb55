package org.eclipse.kura.type;

public final class TypedValues {
    private TypedValues() {}

    public static TypedValue<?> newTypedValue(Object value) {
        if (value instanceof Boolean flag) {
            return new BooleanValue(flag);
        }
        if (value instanceof Double number) {
            return new DoubleValue(number);
        }
        if (value instanceof Float number) {
            return new FloatValue(number);
        }
        if (value instanceof Integer number) {
            return new IntegerValue(number);
        }
        if (value instanceof Long number) {
            return new LongValue(number);
        }
        if (value instanceof String text) {
            return new StringValue(text);
        }
        if (value instanceof byte[] bytes) {
            return new ByteArrayValue(bytes);
        }
        throw new IllegalArgumentException("No typed value for " + value.getClass());
    }
}
