package org.dmmshield.pi4j;

import com.pi4j.context.Context;
import com.pi4j.exception.InitializeException;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.LineRequestFlag;

/** Outputs that give their line back when they are shut down, which those of Pi4J 2.8.0 do not. */
@SuppressWarnings("unchecked") // Pi4J's base classes use raw types.
final class OutputProvider extends DigitalOutputProviderBase {
    private final GpioDContext gpiod;

    OutputProvider(GpioDContext gpiod) {
        super("dmmshield-output", "DMM Shield outputs");
        this.gpiod = gpiod;
    }

    @Override
    public DigitalOutput create(DigitalOutputConfig config) {
        Output output = new Output(config);
        context.registry().add(output);
        return output;
    }

    private final class Output extends DigitalOutputBase {
        private final GpioLine line;

        Output(DigitalOutputConfig config) {
            super(OutputProvider.this, config);
            line = gpiod.getOrOpenLine(config.address());
        }

        @Override
        public DigitalOutput initialize(Context owner) {
            DigitalState initial = config.initialState();
            // The bias keeps the line at its initial level once nothing drives it, even if the process is killed.
            LineRequestFlag bias = initial.isHigh() ? LineRequestFlag.BIAS_PULL_UP : LineRequestFlag.BIAS_PULL_DOWN;
            try {
                line.requestOutputFlags(config.name(), bias.getVal(), initial.isHigh() ? 1 : 0);
                return super.initialize(owner);
            } catch (RuntimeException e) {
                gpiod.closeLine(line);
                // After any other exception, Pi4J's registry counts the address as taken for ever.
                throw new InitializeException(e);
            }
        }

        @Override
        public DigitalOutput state(DigitalState level) {
            line.setValue(level.isHigh() ? 1 : 0);
            return super.state(level);
        }

        @Override
        public DigitalOutput shutdown(Context owner) {
            gpiod.closeLine(line);
            return super.shutdown(owner);
        }
    }
}
