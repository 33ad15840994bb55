package org.dmmshield.pi4j;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import org.dmmshield.api.ShieldException;
import org.dmmshield.support.Texts;

/** A {@code gpiochip} file that did not open as a chip, and the cure for its cause. */
record UnopenedDevice(Path file, KernelException cause) {
    private static final Set<Integer> NO_CHIP = Set.of(
            KernelException.ENOENT,
            KernelException.ENXIO,
            KernelException.ENODEV,
            KernelException.EISDIR,
            KernelException.ENOTTY,
            KernelException.ELOOP);

    /** Returns whether no chip is behind the file, so that nothing is hidden by it. */
    boolean isDead() {
        return NO_CHIP.contains(cause.errno());
    }

    ShieldException explain(String preface) {
        String user = System.getProperty("user.name", "");
        return new ShieldException(
                preface + "The user " + Texts.quote(user) + " cannot open " + Texts.oneLine(file.toString()) + " ("
                        + cause.getMessage() + "). " + cure(),
                cause);
    }

    private String cure() {
        if (isDead()) {
            return "No GPIO chip is behind that file. Remove it; in a container, pass the real device in.";
        }
        return switch (cause.errno()) {
            case KernelException.EACCES -> accessCure();
            case KernelException.EPERM ->
                "Allow the device in the container (docker --device) or the service (systemd's DeviceAllow).";
            default -> "Look in the kernel's log (dmesg), and at the program's limits.";
        };
    }

    private String accessCure() {
        try {
            PosixFileAttributes attributes = Files.readAttributes(file, PosixFileAttributes.class);
            String group = attributes.group().getName();
            if (!group.equals("root") && attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)) {
                return "Add the user to the group " + Texts.oneLine(group)
                        + ", then log in again or restart the service.";
            }
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
        return "Give the user read and write access to it, with a udev rule that hands it to a group such as gpio.";
    }
}
