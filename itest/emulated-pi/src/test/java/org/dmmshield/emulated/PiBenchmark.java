package org.dmmshield.emulated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmmshield.reference.Figures.note;

import org.dmmshield.api.board.Line;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** What a steady stream at 2.5/s costs through a real kernel. {@code itest/benchmark} runs it. */
class PiBenchmark extends OnPi {
    private static final int FEW = 10;
    private static final int READINGS = 100;
    private static final double MILLIS_A_READING = 400;

    private record Counts(long calls, long clocks) {}

    PiBenchmark() {
        super(Machine.LINUX_6_1);
    }

    @Test
    @Order(2)
    void systemCalls() throws Exception {
        // The difference of two streams leaves out what it takes to start and end one.
        Counts few = trace(FEW);
        Counts many = trace(FEW + READINGS);
        double calls = many.calls() - few.calls();
        double clocks = many.clocks() - few.clocks();

        note("Emulated Pi: system calls per reading", "%.0f, for %.0f bus clocks", calls / READINGS, clocks / READINGS);
        note("Emulated Pi: system calls per bus clock", "%.2f (at most 3)", calls / clocks);
        assertThat(calls / clocks).as("each clock has two edges").isBetween(2.0, 3.0);
    }

    @Test
    @Order(1)
    void processor() throws Exception {
        pi.run(stream(READINGS, ":", READINGS));
        double share = Double.parseDouble(pi.run("cat /run/share"));

        note("Emulated Pi: processor time per reading", "%.1f ms", share * MILLIS_A_READING);
        note("Emulated Pi: processor, streaming at 2.5/s", "%.2f %% of a core (at most 2)", 100 * share);
        assertThat(share).isPositive().isLessThanOrEqualTo(0.02);
    }

    /** Counts the calls of our threads, which are traced from the stream's tenth reading until they end. */
    private Counts trace(int readings) {
        pi.gpio.takeEdges();
        String ourThreads = "$(grep -l '^DMM Shield' /proc/$agent/task/*/comm | cut -d/ -f5 | xargs)";
        String strace = "strace -qq -c -U calls,name -o /run/calls -p \"" + ourThreads + "\" & sleep 1";
        pi.run(stream(FEW, strace, readings) + "; kill $!; wait $!; cat /run/calls");
        return new Counts(
                Long.parseLong(pi.run("awk '$2 == \"total\" { print $1 }' /run/calls")),
                pi.gpio.takeEdges().get(Line.CLK) / 2);
    }

    /** It is one line of shell, because the guest's time races on while it waits for the next. */
    private static String stream(int warmUp, String whenWarm, int readings) {
        return "ask add-shield; ask stream; ask processor-share " + warmUp + "; " + whenWarm + "; ask processor-share "
                + readings + " && echo $answer >/run/share && ask remove-shield";
    }
}
