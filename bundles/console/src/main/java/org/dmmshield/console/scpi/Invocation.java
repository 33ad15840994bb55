package org.dmmshield.console.scpi;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Unit;
import org.dmmshield.console.instrument.Acquisition;
import org.dmmshield.console.instrument.Client;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Instrument;
import org.dmmshield.console.instrument.Setup;
import org.dmmshield.console.instrument.StatusModel;

/** A command on its way: who sent it, with what, and where answers go. */
record Invocation(Client client, Identity identity, List<Parameter> parameters, Reply reply) {
    /** How often a command that waits looks after its client. */
    static final Duration TOUCH_INTERVAL = Duration.ofSeconds(1);

    Parameter first() {
        return parameters.get(0);
    }

    Optional<Parameter> optional(int index) {
        return index < parameters.size() ? Optional.of(parameters.get(index)) : Optional.empty();
    }

    Instrument instrument() {
        return client.instrument();
    }

    StatusModel status() {
        return client.status();
    }

    Setup setup() {
        return instrument().setup();
    }

    Unit unit() {
        return setup().function().unit();
    }

    /** For the query of a setting, which may ask for MIN, MAX or DEF in place of the present value. */
    double setting(double present, Bounds bounds) throws CommandRefusal {
        return parameters.isEmpty()
                ? present
                : first().named(bounds)
                        .orElseThrow(
                                () -> new CommandRefusal(ErrorCode.ILLEGAL_VALUE, "The choices are MIN, MAX and DEF."));
    }

    void awaitEnd(Acquisition acquisition) throws IOException, InterruptedException {
        while (!acquisition.awaitEnd(TOUCH_INTERVAL)) {
            reply.keepInTouch();
        }
    }
}
