package org.dmmshield.pi4j;

import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.support.Texts;

/** The line that a pin turned out to be. */
record ChipLine(Chip chip, int offset) {
    /** Returns the kernel's own name for the line, which is the same however the pin was spelled. */
    GpioPin.OnChip address() {
        return new GpioPin.OnChip(chip.name(), offset);
    }

    Chip.LineInfo info() throws ShieldException {
        try {
            return chip.line(offset);
        } catch (KernelException e) {
            // The offset is in range, so the request itself is what the kernel does not know.
            boolean tooOld = e.errno() == KernelException.EINVAL || e.errno() == KernelException.ENOTTY;
            throw new ShieldException(
                    "The kernel did not describe the lines of " + Texts.oneLine(chip.name()) + " (" + e.getMessage()
                            + "). "
                            + (tooOld
                                    ? "It lacks version 2 of the GPIO character device: use Linux 5.10 or later."
                                    : "Look for a GPIO error in the kernel's log (dmesg)."),
                    e);
        }
    }
}
