package org.dmmshield.pi4j;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Which of a Raspberry Pi's pins the device tree gives to an enabled peripheral. Any user may read it. */
final class DeviceTree {
    private static final Logger LOG = LoggerFactory.getLogger(DeviceTree.class);
    private static final List<String> CONTROLLERS =
            List.of("brcm,bcm2835-gpio", "brcm,bcm2711-gpio", "raspberrypi,rp1-gpio");

    private final Map<Integer, String> owners = new HashMap<>();

    /** Reads the device tree. One that is hidden, as in a container, shows no peripheral. */
    DeviceTree(Path root) {
        try (Stream<Path> files = Files.walk(root.resolve("sys/firmware/devicetree/base"))) {
            read(files.filter(file -> Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .toList());
        } catch (IOException | UncheckedIOException e) {
            LOG.debug("The device tree cannot be read.", e);
        }
    }

    /** Returns the name of the device tree node whose pin this is. */
    Optional<String> owner(ChipLine line) {
        return Optional.ofNullable(line.chip().hasBcmNumbers() ? owners.get(line.offset()) : null);
    }

    private void read(List<Path> nodes) throws IOException {
        Map<Integer, Path> groups = new HashMap<>();
        List<Path> users = new ArrayList<>();
        Path controller = null;
        // A node comes before those below it.
        for (Path node : nodes) {
            if (controller != null && node.startsWith(controller)) {
                cells(node, "phandle").forEach(handle -> groups.put(handle, node));
            } else if (words(node, "compatible").stream().anyMatch(CONTROLLERS::contains)) {
                controller = node;
            } else if (words(node, "status").stream().allMatch(status -> status.startsWith("ok"))) {
                users.add(node);
            }
        }
        for (Path user : users) {
            for (int handle : cells(user, "pinctrl-0")) {
                Path group = groups.get(handle);
                for (Path node : nodes) {
                    if (group != null && node.startsWith(group)) {
                        pins(node).forEach(pin -> owners.put(pin, String.valueOf(user.getFileName())));
                    }
                }
            }
        }
    }

    /** Broadcom's own binding lists numbers, and the generic one names. */
    private static List<Integer> pins(Path group) throws IOException {
        List<Integer> pins = cells(group, "brcm,pins");
        for (String name : words(group, "pins")) {
            if (name.matches("gpio\\d{1,2}")) {
                pins.add(Integer.valueOf(name.substring("gpio".length())));
            }
        }
        return pins;
    }

    private static List<Integer> cells(Path node, String property) throws IOException {
        IntBuffer values = ByteBuffer.wrap(bytes(node, property)).asIntBuffer();
        List<Integer> cells = new ArrayList<>();
        while (values.hasRemaining()) {
            cells.add(values.get());
        }
        return cells;
    }

    private static List<String> words(Path node, String property) throws IOException {
        return Stream.of(new String(bytes(node, property), UTF_8).split("\0", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static byte[] bytes(Path node, String property) throws IOException {
        Path file = node.resolve(property);
        return Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
    }
}
