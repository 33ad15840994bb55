package org.dmmshield.pi4j;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.support.Texts;

/** The GPIO chips that can be opened, while pins are looked up and taken. The others matter only if a pin is missing. */
final class Chips implements AutoCloseable {
    private final Map<String, Chip> byName = new LinkedHashMap<>();
    private final Map<String, Chip> byFile = new LinkedHashMap<>();
    private final List<UnopenedDevice> unopened = new ArrayList<>();

    private Chips() {}

    static Chips open(Host host) throws ShieldException {
        List<Path> devices = devices(host.root().resolve("dev"));
        if (devices.isEmpty()) {
            throw new ShieldException(
                    "There is no /dev/gpiochip*. Use a Raspberry Pi or another Linux board with GPIO; "
                            + "in a container, pass the device in.");
        }
        Kernel kernel = host.kernel().get();
        Chips chips = new Chips();
        devices.forEach(device -> chips.add(kernel, device));
        return chips;
    }

    /** Finds a pin's line. The subject is the pin as messages name it. */
    ChipLine locate(GpioPin pin, String subject) throws ShieldException {
        if (pin instanceof GpioPin.Numbered bcm) {
            Chip chip = byName.values().stream()
                    .filter(Chip::hasBcmNumbers)
                    .findFirst()
                    .orElseThrow(() -> missing(
                            subject + " is a BCM number, but no Raspberry Pi's GPIO chip was found.",
                            "On another board, give each pin as CHIP:LINE or by its name."));
            return line(chip, bcm.number(), subject);
        }
        if (pin instanceof GpioPin.OnChip onChip) {
            List<Chip> chips = called(onChip.chip());
            if (chips.isEmpty()) {
                throw missing(subject + " is on a chip that was not found.", "Give a chip's name or label.");
            }
            if (chips.size() > 1) {
                throw new ShieldException(
                        subject + " could be on " + list(chips) + ". Give the chip's name in place of its label.");
            }
            return line(chips.get(0), onChip.offset(), subject);
        }
        return named(pin.toString(), subject);
    }

    /** Returns a line's BCM number if it has one, or else its chip's label if that is unique: names change at boot. */
    GpioPin spelling(ChipLine line) {
        Chip chip = line.chip();
        if (chip.hasBcmNumbers()) {
            return new GpioPin.Numbered(line.offset());
        }
        return called(chip.label()).equals(List.of(chip))
                ? new GpioPin.OnChip(chip.label(), line.offset())
                : line.address();
    }

    @Override
    public void close() {
        byName.values().forEach(Chip::close);
    }

    private static List<Path> devices(Path folder) throws ShieldException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).startsWith("gpiochip"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new ShieldException("The GPIO chips cannot be listed: " + Texts.oneLine(e.toString()) + ".", e);
        }
    }

    private void add(Kernel kernel, Path device) {
        try {
            Chip opened = Chip.open(kernel, device);
            // A Pi 5 has gpiochip4 as a link to gpiochip0.
            Chip known = byName.putIfAbsent(opened.name(), opened);
            if (known != null) {
                opened.close();
            }
            byFile.put(String.valueOf(device.getFileName()), known == null ? opened : known);
        } catch (KernelException e) {
            unopened.add(new UnopenedDevice(device, e));
        }
    }

    /** Returns the chips that a word means: by the kernel's name, or else by the device file, or else by label. */
    private List<Chip> called(String word) {
        Chip chip = word.startsWith("/dev/")
                ? byFile.get(word.substring("/dev/".length()))
                : byName.getOrDefault(word, byFile.get(word));
        return chip != null
                ? List.of(chip)
                : byName.values().stream()
                        .filter(other -> other.label().equals(word))
                        .toList();
    }

    private ChipLine named(String name, String subject) throws ShieldException {
        List<ChipLine> found = new ArrayList<>();
        int colon = name.lastIndexOf(':');
        List<Chip> prefixed = colon < 0 ? List.of() : called(name.substring(0, colon));
        for (Chip chip : prefixed.isEmpty() ? byName.values() : prefixed) {
            String wanted = prefixed.isEmpty() ? name : name.substring(colon + 1);
            for (int offset = 0; offset < chip.lineCount(); offset++) {
                ChipLine line = new ChipLine(chip, offset);
                if (line.info().name().equals(wanted)) {
                    found.add(line);
                }
            }
        }
        if (found.isEmpty()) {
            throw missing(subject + " is not the name of a line.", "Give a name that gpioinfo lists, or CHIP:LINE.");
        }
        if (found.size() > 1) {
            throw new ShieldException(subject + " is the name of " + found.size() + " lines, such as "
                    + Texts.oneLine(
                            found.get(0).address() + " and " + found.get(1).address())
                    + ". Give the one you mean as CHIP:LINE.");
        }
        return found.get(0);
    }

    private static ChipLine line(Chip chip, int offset, String subject) throws ShieldException {
        if (offset < 0 || offset >= chip.lineCount()) {
            throw new ShieldException(subject + " does not exist: " + list(List.of(chip)) + " has the lines 0 to "
                    + (chip.lineCount() - 1) + ". Choose a pin that gpioinfo lists.");
        }
        return new ChipLine(chip, offset);
    }

    /** A device that is there but closed to us is the likeliest cause, and a dead one is the cause if it is all there is. */
    private ShieldException missing(String fact, String cure) {
        for (UnopenedDevice device : unopened) {
            if (!device.isDead()) {
                return device.explain(byName.isEmpty() ? "" : fact + " ");
            }
        }
        if (byName.isEmpty()) {
            return unopened.get(0).explain("");
        }
        return new ShieldException(fact + " The chips are " + list(List.copyOf(byName.values())) + ". " + cure);
    }

    private static String list(List<Chip> chips) {
        return Texts.oneLine(chips.stream()
                .map(chip -> chip.name() + " [" + chip.label() + "]")
                .collect(joining(", ")));
    }
}
