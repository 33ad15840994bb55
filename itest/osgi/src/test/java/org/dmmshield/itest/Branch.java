package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Timer, DMM Shield and logger in a row. */
record Branch(Form form, Timer timer, Sink sink) {
    /** Sends one envelope, and returns the record that answers it. */
    Fields trigger() {
        int before = sink.count();
        timer.tick();
        return first(before, record -> true);
    }

    /** Sends envelopes until one is answered as wanted. A change of settings takes a moment to reach the meter. */
    Fields triggerUntil(Predicate<Fields> wanted) {
        return Wait.forValue("the wanted answer", () -> Optional.of(trigger()).filter(wanted));
    }

    /** Returns the next record that is no fault. */
    Fields nextReading() {
        return next(record -> !record.isFault());
    }

    Fields next(Predicate<Fields> wanted) {
        return first(sink.count(), wanted);
    }

    List<Fields> records() {
        return sink.since(0);
    }

    private Fields first(int from, Predicate<Fields> wanted) {
        Wait.until(
                () -> assertThat(sink.since(from)).as("new records of %s", form).anyMatch(wanted));
        return sink.since(from).stream().filter(wanted).findFirst().orElseThrow();
    }
}
