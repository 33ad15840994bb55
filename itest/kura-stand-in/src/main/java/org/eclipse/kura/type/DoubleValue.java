package org.eclipse.kura.type;

public class DoubleValue extends PlainValue<Double> {
    public DoubleValue(double value) {
        super(DataType.DOUBLE, value);
    }
}
