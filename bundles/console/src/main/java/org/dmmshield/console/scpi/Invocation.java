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
    static final Duration TOUCH_INTERVAL = Duration.ofMillis(100);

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

    /** Waits for readings that the answer is made from. */
    void awaitEnd(Acquisition acquisition) throws CommandRefusal, IOException, InterruptedException {
        boolean over = false;
        while (!over) {
            over = awaitBriefly(acquisition, true);
        }
    }

    /**
     * Waits a moment for the end of readings, and returns whether it has come.
     *
     * @param abortable whether an ABORt on a later line ends them at once
     */
    boolean awaitBriefly(Acquisition acquisition, boolean abortable)
            throws CommandRefusal, IOException, InterruptedException {
        if (acquisition.isWaitingForTrigger() && !reply.link().isWatched()) {
            throw new CommandRefusal(ErrorCode.TRIGGER_DEADLOCK, "The readings wait for *TRG.");
        }
        if (acquisition.awaitEnd(TOUCH_INTERVAL)) {
            return true;
        }
        reply.keepInTouch();
        if (abortable && Effects.abortsFirst(reply.link().linesAhead())) {
            acquisition.abortFor(client);
        }
        return false;
    }
}
