package org.dmmshield.kura.cloud;

import java.util.Optional;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.support.Settings;

/** The arguments of one request: its metrics, with the shield of its topic among them, and its body. */
final class CloudRequest {
    static final String SHIELD = "shield";

    private final Settings metrics;
    private final byte[] body;

    CloudRequest(Settings metrics, byte[] body) {
        this.metrics = metrics;
        this.body = body;
    }

    Settings metrics() {
        return metrics;
    }

    byte[] body() {
        return body;
    }

    Optional<String> shield() {
        return metrics.text(SHIELD);
    }

    Caller caller() {
        return new Caller("cloud", metrics.text("requester.client.id"), Optional.empty());
    }
}
