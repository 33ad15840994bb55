package org.dmmshield.pi4j;

import com.pi4j.io.gpio.digital.Digital;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.support.Texts;
import org.jspecify.annotations.Nullable;

/**
 * One shield's lines as Pi4J objects. They belong to no Pi4J context: building one consults Pi4J's table of boards and
 * logs errors on any board outside it, and its registry cannot tell equal offsets on two chips apart.
 */
final class Lines {
    /** The order in which outputs are taken and made idle. Once no chip is selected, the other lines mean nothing. */
    static final List<Line> OUTPUTS =
            List.of(Line.CS_DMM, Line.CS_EEPROM, Line.RLI, Line.RLU, Line.RLD, Line.CLK, Line.DI);

    private final Map<Line, DigitalOutput> outputs = new EnumMap<>(Line.class);
    private final Deque<Digital<?, ?, ?>> latestFirst = new ArrayDeque<>();
    private final Set<GpioPin> addresses = new HashSet<>();
    private @Nullable DigitalInput input;

    private Lines() {}

    /** Checks that nobody holds any of the lines, so that a busy one moves none of the others. */
    static void requireFree(Wiring wiring, Map<Line, ChipLine> located) throws ShieldException {
        for (Map.Entry<Line, ChipLine> line : located.entrySet()) {
            Chip.LineInfo info = line.getValue().info();
            if (info.used()) {
                throw inUse(wiring, line.getKey(), info.holder().isEmpty() ? "the kernel" : Texts.quote(info.holder()));
            }
        }
    }

    /** Takes all the lines, each output at its idle level, or none of them. */
    static Lines take(Wiring wiring, Map<Line, ChipLine> located) throws ShieldException {
        Lines lines = new Lines();
        boolean complete = false;
        try {
            for (Line line : OUTPUTS) {
                lines.take(wiring, line, Objects.requireNonNull(located.get(line)));
            }
            lines.take(wiring, Line.DO, Objects.requireNonNull(located.get(Line.DO)));
            complete = true;
            return lines;
        } finally {
            if (!complete) {
                lines.release();
            }
        }
    }

    DigitalOutput output(Line line) {
        return Objects.requireNonNull(outputs.get(line));
    }

    DigitalInput input() {
        return Objects.requireNonNull(input);
    }

    boolean include(ChipLine line) {
        return addresses.contains(line.address());
    }

    /** Releases the lines that are taken, the chip selects last. */
    void release() {
        while (!latestFirst.isEmpty()) {
            latestFirst.pop().shutdown(null);
        }
    }

    private void take(Wiring wiring, Line line, ChipLine at) throws ShieldException {
        // The holder's name, as gpioinfo shows it.
        String consumer = "dmmshield " + line;
        try {
            if (line == Line.DO) {
                input = new InputProvider(at.chip())
                        .create(DigitalInput.newConfigBuilder(null)
                                .name(consumer)
                                .address(at.offset())
                                .build());
                latestFirst.push(input);
            } else {
                DigitalOutput output = new OutputProvider(at.chip())
                        .create(DigitalOutput.newConfigBuilder(null)
                                .name(consumer)
                                .address(at.offset())
                                .initial(line.idleLevel() ? DigitalState.HIGH : DigitalState.LOW)
                                .build());
                outputs.put(line, output);
                latestFirst.push(output);
            }
            addresses.add(at.address());
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof KernelException refusal && refusal.errno() == KernelException.EBUSY) {
                // Somebody took the line after it was seen to be free, and may have let go again.
                requireFree(wiring, Map.of(line, at));
                throw inUse(wiring, line, "another program or a driver");
            }
            throw new ShieldException(
                    wiring.describe(line) + " was refused by the kernel (" + reason(e)
                            + "). Choose another pin, or look for the cause in the kernel's log (dmesg).",
                    e);
        }
    }

    /** Returns the system's own reason for a provider's failure. */
    static String reason(UncheckedIOException failure) {
        return String.valueOf(Objects.requireNonNull(failure.getCause()).getMessage());
    }

    private static ShieldException inUse(Wiring wiring, Line line, String holder) {
        return new ShieldException(wiring.describe(line) + " is in use by " + holder
                + ". Choose another pin, or stop the program or device tree overlay that holds it.");
    }
}
