package org.dmmshield.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cuts the power at every step of a save, and then at every step of the recovery from each of those cuts. */
class PowerCutTest {
    private static final Map<Scale, Coefficients> ALL = Images.recalibrated();

    private record Save(
            byte[] before, byte[] after, Calibration old, Calibration fresh, List<Power.Outcome> outcomes) {}

    /** The counts are the ones that the manual gives. */
    @Timeout(600)
    @ParameterizedTest
    @CsvSource({
        "factory-fresh.bin, VoltageDC5, 4780",
        "factory-fresh.bin, Resistance50M, 4125",
        "factory-fresh.bin, CurrentAC500u, 4440",
        "factory-fresh.bin, all, 170785",
        "user-erased.bin, VoltageDC5, 166960",
        "user-torn.bin, VoltageDC5, 17236"
    })
    void leavesTheWholeOldOrTheWholeNewCalibration(String image, String scales, long expectedCases) throws Exception {
        Map<Scale, Coefficients> changes =
                scales.equals("all") ? ALL : Map.of(Scale.valueOf(scales), ALL.get(Scale.valueOf(scales)));
        WordBus start = new WordBus(Digilent.image(image), new MemoryDisk());
        WordBus uncut = start.copy();
        Power steady = Power.steady();
        Calibration old = start.copy().boot(Power.steady()).current();
        save(uncut.boot(steady), changes);
        // An acknowledged save must hold even if the power fails at once.
        uncut.disk.loseUnsynced();
        Calibration fresh = uncut.boot(Power.steady()).current();
        assertThat(fresh.user().orElseThrow()).containsAllEntriesOf(changes);
        // A block that has its magic byte and only a bad sum can be made valid by garbage in any first write.
        List<Power.Outcome> outcomes = Arrays.stream(Power.Outcome.values())
                .filter(outcome -> outcome != Power.Outcome.LUCKY || !image.equals("user-torn.bin"))
                .toList();
        Save save = new Save(start.memory, uncut.memory, old, fresh, outcomes);

        long cases = IntStream.range(0, steady.steps())
                .parallel()
                .mapToLong(step -> outcomes.stream()
                        .mapToLong(outcome -> cutSave(save, start.copy(), changes, new Power(step, outcome)))
                        .sum())
                .sum();

        assertThat(cases).isEqualTo(expectedCases);
    }

    private static void save(CalibrationStore store, Map<Scale, Coefficients> changes) throws Exception {
        store.apply(changes);
        store.save("cut", Progress.NONE);
    }

    private static long cutSave(Save save, WordBus gateway, Map<Scale, Coefficients> changes, Power power) {
        expectCut(save, gateway, () -> {
            save(gateway.boot(power), changes);
            return null;
        });
        int steps = expectRecovery(save, gateway.copy());
        for (int step = 0; step < steps; step++) {
            for (Power.Outcome outcome : save.outcomes()) {
                WordBus again = gateway.copy();
                expectCut(save, again, again.boot(new Power(step, outcome))::current);
                expectRecovery(save, again);
            }
        }
        return 1 + (long) steps * save.outcomes().size();
    }

    private static void expectCut(Save save, WordBus gateway, Callable<?> work) {
        assertThatThrownBy(work::call).isInstanceOf(Power.Cut.class);
        assertThat(Arrays.equals(Images.withoutUser(gateway.memory), Images.withoutUser(save.before())))
                .isTrue();
        assertThat(!Images.digilentAccepts(gateway.memory) || isWhole(save, gateway.memory))
                .as("Digilent's library accepts a mixture")
                .isTrue();
    }

    /** Starts on a steady supply, and returns the number of steps that the recovery took. */
    private static int expectRecovery(Save save, WordBus gateway) {
        try {
            Power power = Power.steady();
            CalibrationStore store = gateway.boot(power);
            Calibration found = store.current();
            boolean isNew = Arrays.equals(gateway.memory, save.after());

            assertThat(isWhole(save, gateway.memory)).isTrue();
            assertThat(found).isEqualTo(isNew ? save.fresh() : save.old());
            assertThat(gateway.disk.named("journal")).isEmpty();
            assertThat(store.history().stream()
                            .filter(saved -> saved.note().equals("cut"))
                            .count())
                    .isEqualTo(isNew ? 1 : 0);
            return power.steps();
        } catch (ShieldException e) {
            throw new AssertionError(e);
        }
    }

    private static boolean isWhole(Save save, byte[] memory) {
        return Arrays.equals(memory, save.before()) || Arrays.equals(memory, save.after());
    }
}
