package org.dmmshield.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.api.simulation.Simulator;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class NoisyWireTest {
    @TempDir
    Path state;

    @Test
    @Timeout(600)
    void aMillionReadingsHoldNoWrongValueWithOneBitInTenThousandFlipped() throws Exception {
        Shield shield = Shield.named("sim", state);
        try (Stack stack = new Stack(shield, SimulatedBoard.newImage(Simulator.DEFAULT_SERIAL))) {
            stack.board.inject(new Fault.Noise(1e-4));
            stack.apply(3.3, Scale.VoltageDC5);
            ReadingStream stream = stack.meter.stream(Measurement.of(Scale.VoltageDC5));
            int faults = 0;
            double worst = 0;
            Reading first = stream.next().orElseThrow();
            Reading last = first;
            for (int i = 1; i < 1_000_000; i++) {
                last = stream.next().orElseThrow();
                faults += last.status() == Status.OK ? 0 : 1;
                worst = Math.max(worst, Math.abs(last.value().orElse(3.3) - 3.3));
            }

            assertThat(worst).as("volts off").isLessThan(0.00125);
            assertThat(faults).isLessThanOrEqualTo(100);
            assertThat(stack.board.counters().relayOperations()).isEqualTo(1);
            assertThat(Math.round((double) last.since(first).toNanos()
                            / Duration.ofMillis(400).toNanos()))
                    .as("conversions, each delivered or shown as lost")
                    .isEqualTo(last.sequence() - 1);
            assertThat(stack.meter.health().counters().lostConversions()).isLessThan(10);
        }
    }
}
