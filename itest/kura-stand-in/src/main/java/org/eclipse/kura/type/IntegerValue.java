package org.eclipse.kura.type;

public class IntegerValue extends PlainValue<Integer> {
    public IntegerValue(int value) {
        super(DataType.INTEGER, value);
    }
}
