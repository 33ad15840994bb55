package org.eclipse.kura.message;

public class KuraResponsePayload extends KuraPayload {
    public KuraResponsePayload(int responseCode) {
        super.addMetric("response.code", responseCode);
    }

    public void setExceptionMessage(String message) {
        addMetric("response.exception.message", message);
    }
}
