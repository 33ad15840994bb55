package org.eclipse.kura.type;

public class BooleanValue extends PlainValue<Boolean> {
    public BooleanValue(boolean value) {
        super(DataType.BOOLEAN, value);
    }
}
