package org.eclipse.kura.type;

public class StringValue extends PlainValue<String> {
    public StringValue(String value) {
        super(DataType.STRING, value);
    }
}
