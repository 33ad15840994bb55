package org.dmmshield.pi4j;

import com.pi4j.context.Context;
import com.pi4j.exception.InitializeException;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.LineRequestFlag;

/**
 * Inputs that are only polled, and pulled down so that an unplugged board reads low. Pi4J's own cost a thread each and
 * an interrupt at every edge, and keep their line when they are shut down.
 */
@SuppressWarnings("unchecked") // Pi4J's base classes use raw types.
final class InputProvider extends DigitalInputProviderBase {
    private final GpioDContext gpiod;

    InputProvider(GpioDContext gpiod) {
        super("dmmshield-input", "DMM Shield inputs");
        this.gpiod = gpiod;
    }

    @Override
    public DigitalInput create(DigitalInputConfig config) {
        Input input = new Input(config);
        context.registry().add(input);
        return input;
    }

    private final class Input extends DigitalInputBase {
        private final GpioLine line;

        Input(DigitalInputConfig config) {
            super(InputProvider.this, config);
            line = gpiod.getOrOpenLine(config.address());
        }

        @Override
        public DigitalInput initialize(Context owner) {
            try {
                line.requestInputFlags(config.name(), LineRequestFlag.BIAS_PULL_DOWN.getVal());
            } catch (RuntimeException e) {
                // After any other exception, Pi4J's registry counts the address as taken for ever.
                throw new InitializeException(e);
            }
            return super.initialize(owner);
        }

        @Override
        public DigitalState state() {
            return line.getValue() == 0 ? DigitalState.LOW : DigitalState.HIGH;
        }

        @Override
        public DigitalInput shutdown(Context owner) {
            gpiod.closeLine(line);
            return super.shutdown(owner);
        }
    }
}
