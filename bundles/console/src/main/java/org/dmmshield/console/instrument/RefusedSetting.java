package org.dmmshield.console.instrument;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/**
 * Whether a client has had a setting refused and may not know it. Most scripts never read the errors, so until then it
 * gets no reading. lxi connects anew for each command, so what a client leaves unread passes to those that come later.
 */
public final class RefusedSetting {
    /** One refusal, which several clients may have inherited. */
    record Unread(ErrorQueue.Entry entry, AtomicBoolean settled) {}

    private final ErrorQueue errors;
    private Optional<Unread> own = Optional.empty();
    private Optional<Unread> inherited = Optional.empty();
    private boolean arrived;

    RefusedSetting(ErrorQueue errors) {
        this.errors = errors;
    }

    /** Called before each line. The first takes over what an earlier client has left. */
    public synchronized void arrive() {
        if (!arrived) {
            inherited = errors.leftBehind();
        }
        arrived = true;
    }

    public synchronized boolean isUnread() {
        return unread().isPresent();
    }

    public synchronized void requireNone() throws CommandRefusal {
        if (isUnread()) {
            throw new CommandRefusal(
                    ErrorCode.CONFLICT, "A setting was refused. Send SYSTem:ERRor? or configure anew.");
        }
    }

    /** Takes the oldest error. The refusal is told even if another client has taken it from the queue. */
    public synchronized String takeError() {
        Optional<ErrorQueue.Entry> refusal = unread().map(Unread::entry);
        Optional<ErrorQueue.Entry> told =
                refusal.filter(entry -> !errors.holds(entry)).or(errors::take);
        if (told.equals(refusal)) {
            settle();
        }
        return told.map(ErrorQueue.Entry::text).orElse("0,\"No error\"");
    }

    public synchronized void settle() {
        both().forEach(refusal -> refusal.settled().set(true));
    }

    synchronized void note(ErrorQueue.Entry entry) {
        own = Optional.of(new Unread(entry, new AtomicBoolean()));
    }

    synchronized void leave() {
        own.filter(refusal -> !refusal.settled().get()).ifPresent(errors::leaveBehind);
        own = Optional.empty();
        inherited = Optional.empty();
    }

    private Optional<Unread> unread() {
        return both().filter(refusal -> !refusal.settled().get()).findFirst();
    }

    private Stream<Unread> both() {
        return Stream.concat(own.stream(), inherited.stream());
    }
}
