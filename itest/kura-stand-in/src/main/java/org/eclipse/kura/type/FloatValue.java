package org.eclipse.kura.type;

public class FloatValue extends PlainValue<Float> {
    public FloatValue(float value) {
        super(DataType.FLOAT, value);
    }
}
