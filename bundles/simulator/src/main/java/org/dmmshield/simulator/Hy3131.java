package org.dmmshield.simulator;

import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.dmmshield.api.simulation.Signal;

/** The HY3131 behind its serial port: registers, flags and the two converters that the shield uses. */
final class Hy3131 {
    private static final double CRYSTAL_HERTZ = 4_915_200;
    private static final int RESET = 0x60;
    private static final int BORF = 0x80;
    private static final int RMSF = 0x10;
    private static final int AD1F = 0x04;
    private static final int INTERRUPT_SOURCES = 0x1F;

    private final Registers registers;
    private final AnalogSide analog;
    private final Probes probes;
    private final Tally tally;
    private final Converter ad1;
    private final Converter rms;

    private double crystalRatio = 1;
    private boolean slowRms;
    private boolean stopped;
    private OptionalLong pinnedCounts = OptionalLong.empty();

    Hy3131(Registers registers, AnalogSide analog, Probes probes, Tally tally) {
        this.registers = registers;
        this.analog = analog;
        this.probes = probes;
        this.tally = tally;
        ad1 = new Converter(Converter.Kind.AD1, analog);
        rms = new Converter(Converter.Kind.RMS, analog);
    }

    /** Finishes the conversions that have ended by now. Whatever changes their outcome must come after this. */
    void catchUp(long now) {
        if (ad1.hasFinished(now)) {
            finish(ad1, Registers.AD1, Registers.AD1_BYTES, AD1F, now);
        }
        if (rms.hasFinished(now)) {
            finish(rms, Registers.RMS, Registers.RMS_BYTES, RMSF, now);
            registers.setResult(
                    Registers.LPF, Registers.LPF_BYTES, pinnedCounts.isPresent() ? 0 : analog.lpfCounts(now));
        }
    }

    int read(int address, long now) {
        catchUp(now);
        return registers.get(address);
    }

    void write(int address, int value, long now) {
        catchUp(now);
        if (address == Registers.TEST) {
            writeTestRegister(value, now);
        } else if (address == Registers.INTF) {
            registers.set(Registers.INTF, registers.get(Registers.INTF) & value);
        } else if (address >= Registers.INTE && address < Registers.TEST) {
            store(address, value, now);
        }
    }

    /** Ends a read of the flags. One that rose while the old ones were shifted out is lost. */
    void clearFlags(long now) {
        catchUp(now);
        registers.set(Registers.INTF, 0);
    }

    boolean interrupts(long now) {
        return (read(Registers.INTF, now) & registers.get(Registers.INTE) & INTERRUPT_SOURCES) != 0;
    }

    /** The data sheet says that a reset clears BORF too. Nobody has seen that, so here it does not. */
    void reset(long now) {
        catchUp(now);
        int brownOut = registers.get(Registers.INTF) & BORF;
        registers.clear();
        raise(brownOut);
        disturb(now);
    }

    /** The supply has been away, for a moment or for longer. */
    void powerUp(long now) {
        reset(now);
        raise(BORF);
    }

    void corrupt(int address, int xorMask, long now) {
        store(address, registers.get(address) ^ xorMask, now);
    }

    /** Starts the settling over: the path from the probes to the converters has changed. */
    void disturb(long now) {
        catchUp(now);
        analog.disturb(now);
        ad1.restart(now);
        rms.restart(now);
        retime(now);
    }

    void apply(Signal signal, long now) {
        changeProbes(on -> on.apply(signal, now), now);
        pinnedCounts = OptionalLong.empty();
    }

    void changeProbes(Consumer<Probes> change, long now) {
        absorbInput(now);
        analog.step(() -> change.accept(probes), now);
    }

    void pinCounts(long counts) {
        pinnedCounts = OptionalLong.of(counts);
    }

    void setCrystal(double ratio, long now) {
        crystalRatio = ratio;
        retime(now);
    }

    void setSlowRms(boolean slow, long now) {
        slowRms = slow;
        retime(now);
    }

    void setStopped(boolean stop, long now) {
        stopped = stop;
        retime(now);
    }

    private void finish(Converter converter, int address, int length, int flag, long now) {
        tally.conversions(converter.finish(now));
        if (pinnedCounts.isPresent()) {
            registers.setResult(Registers.AD1, Registers.AD1_BYTES, pinnedCounts.getAsLong());
            registers.setResult(Registers.RMS, Registers.RMS_BYTES, pinnedCounts.getAsLong());
            raise(AD1F | RMSF);
        } else {
            registers.setResult(address, length, converter.result());
            raise(flag);
        }
    }

    private void raise(int flags) {
        registers.set(Registers.INTF, registers.get(Registers.INTF) | flags);
    }

    private void writeTestRegister(int value, long now) {
        if (value == RESET) {
            reset(now);
        } else if (value != 0) {
            tally.violation(String.format(Locale.ROOT, "%02X written to register 37, which takes 00 or 60", value));
        }
    }

    private void store(int address, int value, long now) {
        boolean matters = ((registers.get(address) ^ value) & Registers.significantBits(address)) != 0;
        registers.set(address, value);
        if (!matters) {
            return;
        }
        if (address == Registers.AD1_TIMING) {
            ad1.restart(now);
            retime(now);
        } else {
            disturb(now);
        }
        if (registers.ad1Cycles() == 0) {
            registers.setResult(Registers.AD1, Registers.AD1_BYTES, 0);
        }
        if (registers.rmsCycles() == 0) {
            registers.setResult(Registers.RMS, Registers.RMS_BYTES, 0);
        }
    }

    private void absorbInput(long now) {
        ad1.absorbInput(now);
        rms.absorbInput(now);
    }

    private void retime(long now) {
        double nanosPerCycle = stopped ? 0 : 1e9 / (CRYSTAL_HERTZ * crystalRatio);
        ad1.setPeriod(Math.round(nanosPerCycle * (double) registers.ad1Cycles()), now);
        // Real chips deliver RMS results twice as fast as the data sheet says.
        rms.setPeriod(Math.round(nanosPerCycle * (double) registers.rmsCycles() / (slowRms ? 1 : 2)), now);
    }
}
