package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.Test;
import org.osgi.framework.Bundle;

/** What the installed package costs a gateway, and how late its records are. All of it runs in real time. */
public class GatewayBenchmark extends OnGateway {
    private static final long SECOND = 1_000_000_000;
    // Half-periods, in microseconds.
    private static final int DEFAULT_CLOCK = 10;
    private static final int FASTEST_CLOCK = 1;

    @Test
    public void processorForOneShieldAndSixteen() throws Exception {
        List<Branch> branches = new ArrayList<>(List.of(stream("s0", "2.5", "CONSTANT")));
        double one = shareOfACore(branches);
        while (branches.size() < 16) {
            branches.add(stream("s" + branches.size(), "2.5", "CONSTANT"));
        }
        double sixteen = shareOfACore(branches);

        note("Processor, one shield streaming at 2.5/s, steady input", "%.2f %% of a core (at most 2)", 100 * one);
        note("Processor, 16 shields against one", "%.1f times (at most 20)", sixteen / one);
        assertThat(one).isLessThanOrEqualTo(0.02);
        assertThat(sixteen / one).isLessThanOrEqualTo(20);
    }

    @Test
    public void processorOnAMovingInput() throws Exception {
        measureProcessor(DEFAULT_CLOCK, 3);
    }

    @Test
    public void processorOnAFastBus() throws Exception {
        measureProcessor(FASTEST_CLOCK, 1);
    }

    @Test
    public void deliveryAtFortyASecond() throws Exception {
        measureDelivery("40", 4000, DEFAULT_CLOCK, 15);
    }

    @Test
    public void deliveryAtTheDefaultRate() throws Exception {
        measureDelivery("2.5", 200, DEFAULT_CLOCK, 15);
    }

    @Test
    public void deliveryOnAFastBus() throws Exception {
        measureDelivery("2.5", 200, FASTEST_CLOCK, 4);
    }

    @Test
    public void heap() throws Exception {
        gateway.uninstall();
        gateway.refresh();
        long without = usedHeap();
        gateway.install(gateway.release());
        awaitRecords(stream("heap", "40", "SINE"), 40);

        double megabytes = (usedHeap() - without) / 1e6;
        note("Heap held by the package, with one shield streaming", "%.1f MB (at most 5)", megabytes);
        assertThat(megabytes).isLessThanOrEqualTo(5);
    }

    @Test
    public void resumingAfterAnUpdate() throws Exception {
        Branch branch = stream("updated", "2.5", "CONSTANT");
        double worst = 0;
        for (Bundle bundle : gateway.bundles()) {
            branch.nextReading();
            long start = System.nanoTime();
            gateway.update(bundle);
            branch.nextReading();
            worst = Math.max(worst, (double) (System.nanoTime() - start) / SECOND);
        }

        note("From the start of a bundle's update to the next reading, worst bundle", "%.2f s (at most 3)", worst);
        assertThat(worst).isLessThanOrEqualTo(3);
    }

    private void measureProcessor(int halfPeriod, int mostPercent) throws IOException {
        double percent = 100 * shareOfACore(List.of(stream("moving", "2.5", "SINE", halfPeriod)));

        note(
                "Processor at 2.5/s, moving input, half-period " + halfPeriod + " us",
                "%.2f %% of a core (at most %d)",
                percent,
                mostPercent);
        assertThat(percent).isLessThanOrEqualTo(mostPercent);
    }

    /** The input moves, which is the slow case: every result waits for all registers to be read back. */
    private void measureDelivery(String rate, int count, int halfPeriod, int mostMillis) throws Exception {
        long period = Math.round(SECOND / Double.parseDouble(rate));
        String setting = rate + "/s, half-period " + halfPeriod + " us";
        // A gateway that has run for an hour has compiled this path. At 2.5/s, a new one would still be interpreting
        // it.
        Branch branch = stream("timed", "40", "RAMP", halfPeriod);
        awaitRecords(branch, 600);
        branch.form().change(Map.of("rate", rate));
        awaitRecords(branch, 10);
        long anEnd = endOfAConversion(gateway.rig().inspector(), period);
        int first = branch.sink().count();
        awaitRecords(branch, count);

        List<Long> arrivals = branch.sink().arrivals().subList(first, first + count);
        long[] delays = arrivals.stream()
                .mapToLong(time -> (time - anEnd) % period)
                .sorted()
                .toArray();
        long conversions = (arrivals.get(count - 1) - anEnd) / period - (arrivals.get(0) - anEnd) / period + 1;
        long twice = count
                - branch.sink().since(first).stream()
                        .limit(count)
                        .map(record -> record.get("value"))
                        .distinct()
                        .count();
        double late = delays[count * 99 / 100 - 1] / 1e6;
        note(
                "Conversions delivered at " + setting,
                "%d of %d, %d twice (at least 99.9 %%, none twice)",
                count,
                conversions,
                twice);
        note("End of conversion to wire record at " + setting + ", p99", "%.1f ms (at most %d)", late, mostMillis);
        assertThat(twice).isZero();
        assertThat((double) count / conversions).isGreaterThanOrEqualTo(0.999);
        assertThat(late).isLessThanOrEqualTo(mostMillis);
    }

    /** Watches the simulator's counter tick. Every sighting is a little late, so the earliest is the best. */
    private static long endOfAConversion(Inspector inspector, long period) {
        long start = System.nanoTime();
        long best = Long.MAX_VALUE;
        long first = inspector.conversions("timed");
        long seen = first;
        while (seen < first + 8) {
            long now = inspector.conversions("timed");
            if (now != seen) {
                best = Math.min(best, System.nanoTime() - start - (now - first) * period);
                seen = now;
            }
        }
        return start + best;
    }

    private Branch stream(String shield, String rate, String shape) throws IOException {
        return stream(shield, rate, shape, DEFAULT_CLOCK);
    }

    private Branch stream(String shield, String rate, String shape, int halfPeriod) throws IOException {
        gateway.addShield(
                Gateway.SIMULATED_SHIELD,
                shield,
                Map.of(
                        "shape",
                        shape,
                        "level",
                        "0.1",
                        "amplitude",
                        "4.8",
                        "period.seconds",
                        130,
                        "clock.half.period.us",
                        halfPeriod));
        return gateway.addBranch(
                "from " + shield, Map.of("shield", shield, "scale", "VoltageDC5", "mode", "STREAM", "rate", rate));
    }

    /** The processor time of our threads. It includes the simulator, which runs on them. */
    private static double shareOfACore(List<Branch> branches) {
        branches.forEach(Branch::nextReading);
        awaitRecords(branches.get(0), 25);
        long before = processorNanos();
        long start = System.nanoTime();
        awaitRecords(branches.get(0), 75);
        return (double) (processorNanos() - before) / (System.nanoTime() - start);
    }

    private static long processorNanos() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("DMM Shield"))
                .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
                .sum();
    }

    private static void awaitRecords(Branch branch, int more) {
        int wanted = branch.sink().count() + more;
        while (branch.sink().count() < wanted && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(SECOND / 10);
        }
    }

    private static long usedHeap() {
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void note(String what, String format, Object... values) throws IOException {
        String row = what + "\t" + String.format(Locale.ROOT, format, values) + "\n";
        Files.writeString(Path.of("target", "figures.tsv"), row, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
