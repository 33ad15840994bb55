package org.dmmshield.pi4j;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.support.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Warns of a pin that a peripheral has, such as the serial port. Many kernels call such a line free, and take it from
 * the peripheral for anyone who asks. Its owner makes one call at a time.
 */
final class Peripherals {
    private static final Logger LOG = LoggerFactory.getLogger(Peripherals.class);

    private final Path root;
    private final Set<GpioPin> examined = new HashSet<>();

    Peripherals(Path root) {
        this.root = root;
    }

    /** Looks at each line once, because a shield that fails is opened again and again. */
    void warn(Wiring wiring, Map<Line, ChipLine> located) {
        Map<Line, ChipLine> fresh = new EnumMap<>(located);
        fresh.values().removeIf(line -> !examined.add(line.address()));
        if (fresh.isEmpty()) {
            return;
        }
        DeviceTree tree = new DeviceTree(root);
        fresh.forEach((line, at) -> PinMux.owner(root, at)
                .or(() -> tree.owner(at))
                .ifPresent(owner -> LOG.warn(
                        "{} belongs to the peripheral {}, which loses it until the next boot. "
                                + "Choose another pin, or switch that peripheral off.",
                        wiring.describe(line),
                        Texts.quote(owner))));
    }
}
