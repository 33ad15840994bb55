package org.dmmshield.pi4j;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The kernel's table of which device has which pin, on any board. It is in debugfs, which usually only root may read. */
final class PinMux {
    private static final Logger LOG = LoggerFactory.getLogger(PinMux.class);

    /** A run of a chip's lines: the first offset, the chip's label, and the first and last pin of the controller. */
    private static final Pattern RANGE =
            Pattern.compile("(?m)^(\\d{1,9}): (.+) GPIOS \\[.*] PINS \\[(\\d{1,9}) - (\\d{1,9})]$");

    private PinMux() {}

    /** Returns the name of the device whose pin this is. */
    static Optional<String> owner(Path root, ChipLine line) {
        try (DirectoryStream<Path> controllers =
                Files.newDirectoryStream(root.resolve("sys/kernel/debug/pinctrl"), Files::isDirectory)) {
            for (Path controller : controllers) {
                Matcher range = RANGE.matcher(Files.readString(controller.resolve("gpio-ranges")));
                while (range.find()) {
                    int first = Integer.parseInt(range.group(3));
                    int pin = first + line.offset() - Integer.parseInt(range.group(1));
                    if (range.group(2).equals(line.chip().label())
                            && pin >= first
                            && pin <= Integer.parseInt(range.group(4))) {
                        return ownerOfPin(controller, pin);
                    }
                }
            }
        } catch (IOException e) {
            LOG.debug("The kernel's table of pins cannot be read.", e);
        }
        return Optional.empty();
    }

    /** A pin that the controller has set up for itself is marked HOG, and does not match. */
    private static Optional<String> ownerOfPin(Path controller, int pin) throws IOException {
        return Pattern.compile("(?m)^pin " + pin + " \\(.*\\): (\\S+) \\(GPIO UNCLAIMED\\) function ")
                .matcher(Files.readString(controller.resolve("pinmux-pins")))
                .results()
                .findFirst()
                .map(owner -> owner.group(1));
    }
}
