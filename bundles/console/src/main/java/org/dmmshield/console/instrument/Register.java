package org.dmmshield.console.instrument;

/** One of SCPI's status registers: what holds now, what has happened since it was last read, and what of that counts. */
public final class Register {
    private int condition;
    private int events;
    private int enabled;

    public synchronized int condition() {
        return condition;
    }

    public synchronized int takeEvents() {
        int taken = events;
        events = 0;
        return taken;
    }

    public synchronized int enabled() {
        return enabled;
    }

    public synchronized void enable(int bits) {
        enabled = bits;
    }

    /** Sets the bits of a mask as given. Each that is set counts as an event. */
    synchronized void set(int mask, int bits) {
        condition = (condition & ~mask) | bits;
        events |= bits;
    }

    /** Sets or clears a bit. Only its rise counts as an event. */
    synchronized void turn(int bit, boolean on) {
        events |= on ? bit & ~condition : 0;
        condition = on ? condition | bit : condition & ~bit;
    }

    synchronized void signal(int bits) {
        events |= bits;
    }

    synchronized boolean summary() {
        return (events & enabled) != 0;
    }
}
