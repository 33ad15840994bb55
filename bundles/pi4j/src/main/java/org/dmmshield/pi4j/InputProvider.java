package org.dmmshield.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import java.io.UncheckedIOException;

/**
 * Pi4J inputs on one chip. They are only polled, and pulled down so that an unplugged board reads low. A failure is an
 * {@link UncheckedIOException} around the {@link KernelException}.
 */
@SuppressWarnings("unchecked") // Pi4J's base classes use raw types.
final class InputProvider extends DigitalInputProviderBase {
    private final Chip chip;

    InputProvider(Chip chip) {
        super("dmmshield-input", "DMM Shield inputs");
        this.chip = chip;
    }

    @Override
    public DigitalInput create(DigitalInputConfig config) {
        try {
            return new Input(config, chip.request(config.address(), config.name(), Chip.INPUT, Chip.PULL_DOWN, false));
        } catch (KernelException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Input extends DigitalInputBase {
        private final HeldLine line;

        Input(DigitalInputConfig config, HeldLine line) {
            super(InputProvider.this, config);
            this.line = line;
        }

        @Override
        public DigitalState state() {
            try {
                return line.read() ? DigitalState.HIGH : DigitalState.LOW;
            } catch (KernelException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public DigitalInput shutdown(Context owner) {
            line.close();
            return super.shutdown(owner);
        }
    }
}
