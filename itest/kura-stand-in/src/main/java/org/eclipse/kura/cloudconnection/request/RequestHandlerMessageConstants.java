package org.eclipse.kura.cloudconnection.request;

public enum RequestHandlerMessageConstants {
    ARGS_KEY;

    public String value() {
        return "args";
    }
}
