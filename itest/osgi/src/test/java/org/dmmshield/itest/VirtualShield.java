package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** A shield in virtual time. The rig gives it pins whenever there is a simulator, and reports every call to them. */
public final class VirtualShield {
    private final String name;
    private final double volts;
    private final Path state;
    private final Optional<Path> eeprom;
    private final AtomicLong calls = new AtomicLong();
    private final AtomicLong violations = new AtomicLong();
    private final AtomicInteger owners = new AtomicInteger();
    private volatile CompletableFuture<Void> gate = CompletableFuture.completedFuture(null);

    VirtualShield(String name, double volts, Path state, Optional<Path> eeprom) {
        this.name = name;
        this.volts = volts;
        this.state = state;
        this.eeprom = eeprom;
    }

    public String name() {
        return name;
    }

    public double volts() {
        return volts;
    }

    public Path state() {
        return state;
    }

    public Optional<Path> eeprom() {
        return eeprom;
    }

    /** While the pins are stuck this does not return, even for an interrupt, like a call that hangs in the kernel. */
    public void beforeCall() {
        calls.incrementAndGet();
        gate.join();
    }

    public void opened() {
        owners.incrementAndGet();
    }

    public void closed(long violationsMeanwhile) {
        violations.addAndGet(violationsMeanwhile);
        owners.decrementAndGet();
    }

    long calls() {
        return calls.get();
    }

    /** Returns how often the pins were opened and not closed. */
    int owners() {
        return owners.get();
    }

    /** Returns the breaches of the chips' rules, by the owners that have closed the pins. */
    long violations() {
        return violations.get();
    }

    void stick() {
        gate = new CompletableFuture<>();
    }

    void awaitStuckCall() {
        Wait.until(() -> assertThat(gate.getNumberOfDependents())
                .as("calls that are stuck")
                .isPositive());
    }

    void free() {
        gate.complete(null);
    }
}
