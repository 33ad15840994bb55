package org.eclipse.kura.type;

public class LongValue extends PlainValue<Long> {
    public LongValue(long value) {
        super(DataType.LONG, value);
    }
}
