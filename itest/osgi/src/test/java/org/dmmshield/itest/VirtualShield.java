package org.dmmshield.itest;

import java.nio.file.Path;

/** A shield in virtual time. The rig gives it pins whenever there is a simulator. */
public final class VirtualShield {
    private final String name;
    private final double volts;
    private final Path state;

    VirtualShield(String name, double volts, Path state) {
        this.name = name;
        this.volts = volts;
        this.state = state;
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
}
