package org.eclipse.kura.core.configuration.metatype;

public class Toption {
    private String label = "";
    private String value = "";

    public String getLabel() {
        return label;
    }

    public void setLabel(String text) {
        label = text;
    }

    public String getValue() {
        return value;
    }

    public void setValue(String text) {
        value = text;
    }
}
