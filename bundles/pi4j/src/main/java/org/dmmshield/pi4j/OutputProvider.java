package org.dmmshield.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import java.io.UncheckedIOException;

/** Pi4J outputs on one chip. A failure is an {@link UncheckedIOException} around the {@link KernelException}. */
@SuppressWarnings("unchecked") // Pi4J's base classes use raw types.
final class OutputProvider extends DigitalOutputProviderBase {
    private final Chip chip;

    OutputProvider(Chip chip) {
        super("dmmshield-output", "DMM Shield outputs");
        this.chip = chip;
    }

    @Override
    public DigitalOutput create(DigitalOutputConfig config) {
        boolean high = config.initialState().isHigh();
        // The pull keeps the line at its initial level once nothing drives it.
        long pull = high ? Chip.PULL_UP : Chip.PULL_DOWN;
        try {
            return new Output(config, chip.request(config.address(), config.name(), Chip.OUTPUT, pull, high));
        } catch (KernelException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Output extends DigitalOutputBase {
        private final HeldLine line;

        Output(DigitalOutputConfig config, HeldLine line) {
            super(OutputProvider.this, config);
            this.line = line;
            this.state = config.initialState();
        }

        @Override
        public DigitalOutput state(DigitalState level) {
            try {
                line.write(level.isHigh());
            } catch (KernelException e) {
                throw new UncheckedIOException(e);
            }
            return super.state(level);
        }

        @Override
        public DigitalOutput shutdown(Context owner) {
            line.close();
            return super.shutdown(owner);
        }
    }
}
