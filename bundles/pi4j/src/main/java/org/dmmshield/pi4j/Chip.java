package org.dmmshield.pi4j;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.definition.Cpu;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.support.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The open GPIO chip and the one Pi4J context on it. Its owner makes one call at a time.
 *
 * <p>A context logs a provider's failure and carries on without it. So whatever can fail is tried on the chip first,
 * where the cause is still known, and the context is built last.
 */
final class Chip {
    /** The order in which outputs are taken and made idle. Once no chip is selected, the other lines mean nothing. */
    static final List<Line> OUTPUTS =
            List.of(Line.CS_DMM, Line.CS_EEPROM, Line.RLI, Line.RLU, Line.RLD, Line.CLK, Line.DI);

    private final GpioDContext gpiod;
    private final OutputProvider outputs;
    private final InputProvider inputs;
    private @Nullable Context context;

    /** One shield's lines as Pi4J objects. */
    record Lines(Map<Line, DigitalOutput> outputs, DigitalInput input) {
        DigitalOutput output(Line line) {
            return Objects.requireNonNull(outputs.get(line));
        }
    }

    private Chip(GpioDContext gpiod) {
        this.gpiod = gpiod;
        this.outputs = new OutputProvider(gpiod);
        this.inputs = new InputProvider(gpiod);
    }

    /** Opens the real chip. Pi4J's shared handle is not used: a predecessor that closes late would close it for us. */
    static Chip open() throws ShieldException {
        return open(new GpioDContext());
    }

    static Chip open(GpioDContext gpiod) throws ShieldException {
        if (!BoardInfoHelper.runningOnRaspberryPi()) {
            throw new ShieldException("This board is not a Raspberry Pi that Pi4J 2.8.0 knows. "
                    + "Use a supported model. On Kura, you can set gpio.access to KURA instead.");
        }
        if (BoardInfoHelper.current().getBoardModel().getCpu() == Cpu.ARM1176JZF_S) {
            throw new ShieldException("This Raspberry Pi has an ARMv6 processor, on which Pi4J's native libraries "
                    + "crash. Use a Pi 2, a Zero 2 W or a later model.");
        }
        try {
            gpiod.initialize();
            return new Chip(gpiod);
        } catch (LinkageError e) {
            throw Natives.explain(e);
        } catch (GpioDException e) {
            throw new ShieldException(
                    "The user " + Texts.quote(System.getProperty("user.name", ""))
                            + " cannot open /dev/gpiochip*. Give it read and write access to all of them, "
                            + "usually by adding it to the group gpio and restarting the program.",
                    e);
        } catch (IllegalStateException e) {
            throw new ShieldException(
                    "No /dev/gpiochip* is the Raspberry Pi's GPIO chip, whose label contains \"pinctrl\". "
                            + "Check with gpiodetect; in a container, pass the device in.",
                    e);
        }
    }

    /** Takes all of a shield's lines, each output at its idle level, or none of them. */
    Lines take(Wiring wiring) throws ShieldException {
        for (Line line : Line.values()) {
            requireFree(wiring, line);
        }
        if (context == null) {
            context =
                    Pi4J.newContextBuilder().noAutoDetect().add(outputs, inputs).build();
        }
        Map<Line, DigitalOutput> taken = new EnumMap<>(Line.class);
        for (Line line : OUTPUTS) {
            taken.put(
                    line,
                    request(
                            wiring,
                            line,
                            () -> outputs.create(DigitalOutput.newConfigBuilder(context)
                                    .id(id(wiring, line))
                                    .name(consumer(line))
                                    .address(wiring.number(line))
                                    .initial(line.idleLevel() ? DigitalState.HIGH : DigitalState.LOW)
                                    .build())));
        }
        return new Lines(
                taken,
                request(
                        wiring,
                        Line.DO,
                        () -> inputs.create(DigitalInput.newConfigBuilder(context)
                                .id(id(wiring, Line.DO))
                                .name(consumer(Line.DO))
                                .address(wiring.number(Line.DO))
                                .build())));
    }

    /** Releases those of a shield's lines that are taken, the chip selects last. */
    void release(Wiring wiring) {
        release(id(wiring, Line.DO));
        for (int i = OUTPUTS.size() - 1; i >= 0; i--) {
            release(id(wiring, OUTPUTS.get(i)));
        }
    }

    void close() {
        try {
            if (context != null) {
                context.shutdown();
            }
        } finally {
            gpiod.close();
        }
    }

    private void release(String id) {
        if (context != null && context.registry().exists(id)) {
            context.shutdown(id);
        }
    }

    private void requireFree(Wiring wiring, Line line) throws ShieldException {
        GpioLine pin;
        try {
            pin = gpiod.getOrOpenLine(wiring.number(line));
            // While another shield keeps the chip open, the line remembers who held it at the last attempt.
            pin.update();
        } catch (GpioDException e) {
            throw new ShieldException(
                    wiring.describe(line) + " does not exist on this board. Choose a pin that gpioinfo lists.", e);
        }
        if (pin.isUsed()) {
            String holder = pin.getConsumer();
            throw new ShieldException(wiring.describe(line) + " is in use by "
                    + (holder == null ? "the kernel" : Texts.quote(holder))
                    + ". Choose another pin, or stop the program or device tree overlay that holds it.");
        }
    }

    private <T> T request(Wiring wiring, Line line, Supplier<T> creation) throws ShieldException {
        try {
            return creation.get();
        } catch (RuntimeException e) {
            release(wiring);
            throw new ShieldException(
                    wiring.describe(line) + " was refused by the kernel. Choose another pin, "
                            + "and check that Linux is version 5.5 or later.",
                    e);
        }
    }

    private static String id(Wiring wiring, Line line) {
        return "dmmshield-" + wiring.number(line);
    }

    /** Returns the holder's name as gpioinfo shows it. */
    private static String consumer(Line line) {
        return "dmmshield " + line;
    }
}
