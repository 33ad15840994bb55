package org.dmmshield.console.instrument;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Whose readings are whose. A client that has started readings only ever sees its own. Any other sees the latest, since
 * lxi starts them on one connection and fetches them on the next.
 */
public final class Acquisitions {
    private final StatusModel status;

    /** The connected clients that have started readings, each with those that still count. */
    private final Map<Client, Optional<Acquisition>> own = new HashMap<>();

    private Optional<Acquisition> latest = Optional.empty();
    private Optional<Acquisition> initiated = Optional.empty();

    /** Whether a client may still come back for initiated readings that are no longer the latest. */
    private boolean awaited;

    Acquisitions(StatusModel status) {
        this.status = status;
    }

    /** Returns the readings that a client may fetch. */
    public synchronized Optional<Acquisition> of(Client client) {
        return own.getOrDefault(
                client, latest.filter(found -> !awaited || (latest.equals(initiated) && !isAttended(found))));
    }

    /** Returns the initiated readings whose end completes a client's operations. */
    public synchronized Optional<Acquisition> pendingFor(Client client) {
        // sigrok asks *OPC? before anything else, and must not hang on a trigger that somebody else never sent.
        return initiated.filter(found -> found.isOf(client) || (!own.containsKey(client) && !found.isOpenEnded()));
    }

    public synchronized void trigger() throws CommandRefusal {
        if (initiated.isEmpty() || !initiated.get().trigger()) {
            throw new CommandRefusal(
                    ErrorCode.TRIGGER_IGNORED, "Nothing waits for one. Send TRIGger:SOURce BUS and INITiate.");
        }
    }

    /** Stops the readings of every client. */
    public synchronized void abort(Client client) {
        all().forEach(acquisition -> acquisition.abortFor(client));
    }

    /** Ends a client's readings and forgets them, so that it cannot take them for newer ones. */
    public synchronized void forget(Client client) {
        own.put(client, Optional.empty());
        outdate(client);
    }

    synchronized void close() {
        all().forEach(Acquisition::abort);
    }

    synchronized void initiate(Client client, Acquisition acquisition) throws CommandRefusal {
        Optional<Acquisition> running = initiated.filter(earlier -> !earlier.isOver());
        if (running.isPresent()) {
            if (!running.get().isOf(client)) {
                own.put(client, Optional.empty());
            }
            throw new CommandRefusal(ErrorCode.INIT_IGNORED, "Readings are being taken. ABORt stops them.");
        }
        awaited = false;
        start(client, acquisition);
        initiated = latest;
    }

    synchronized void start(Client client, Acquisition acquisition) {
        outdate(client);
        latest = Optional.of(acquisition);
        own.put(client, latest);
        acquisition.start();
    }

    /** After a client's change of settings, only other clients that are still connected keep their readings. */
    synchronized void outdate(Client client) {
        Optional<Acquisition> before = latest;
        latest = Optional.empty();
        awaited |= before.equals(initiated)
                && before.filter(found -> !found.isOf(client) && !found.memory().wasCollected())
                        .isPresent();
        own.getOrDefault(client, Optional.empty()).ifPresent(Acquisition::abort);
        own.replace(client, Optional.empty());
        before.filter(found -> !isAttended(found)).ifPresent(Acquisition::abort);
        status.noteMemory(0, false);
    }

    synchronized void reset(Client client) {
        initiated.ifPresent(acquisition -> acquisition.abortFor(client));
        awaited = false;
    }

    /** Readings go on without their client only while a later one can fetch them. */
    synchronized void leave(Client client) {
        Optional<Acquisition> left = own.getOrDefault(client, Optional.empty());
        own.remove(client);
        if (!left.equals(latest)) {
            left.ifPresent(Acquisition::abort);
        }
    }

    private boolean isAttended(Acquisition acquisition) {
        return own.containsValue(Optional.of(acquisition));
    }

    private Set<Acquisition> all() {
        Set<Acquisition> all = new HashSet<>();
        own.values().forEach(acquisition -> acquisition.ifPresent(all::add));
        latest.ifPresent(all::add);
        return all;
    }
}
