package org.dmmshield.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import org.dmmshield.api.Health;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.check.CheckRun;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.support.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HealthTest {
    private static final Scale VOLTS = Scale.VoltageDC5;
    private static final Scale OHMS = Scale.Resistance5k;

    @TempDir
    Path state;

    private MeterRig start() {
        return new MeterRig(
                SimulatedBoard.virtual(Shield.named("sim", state), SimulatedBoard.newImage("SIM000000001")));
    }

    private Path file(String name) {
        return state.resolve("boards/SIM000000001").resolve(name);
    }

    private static void switchRelays(MeterRig rig) throws InterruptedException {
        rig.meter.read(VOLTS);
        rig.meter.read(OHMS);
    }

    /** Returns what the simulator counted, with the release at the end. */
    private long runOnce() throws InterruptedException {
        MeterRig rig = start();
        try (rig) {
            switchRelays(rig);
            switchRelays(rig);
        }
        return rig.board.counters().relayOperations();
    }

    private Health afterRestart() throws ShieldException {
        try (MeterRig rig = start()) {
            rig.store.refresh();
            return rig.meter.health();
        }
    }

    private static Health askWithoutPins(MeterRig rig) {
        var before = rig.board.counters();
        Health health = rig.meter.health();
        assertThat(rig.board.counters()).isEqualTo(before);
        return health;
    }

    private static void check(MeterRig rig) throws Exception {
        try (CheckRun run = rig.meter.checker().start()) {
            while (run.next().isPresent()) {
                run.connect(run.next().get(), rig.board);
                run.take(run.next().get(), Progress.NONE);
            }
        }
    }

    @Test
    void beforeTheBoardIsReadNothingIsMadeUp() {
        try (MeterRig rig = start()) {
            assertThat(askWithoutPins(rig).fields())
                    .containsOnlyKeys(
                            "shield", "faulty", "faults", "retries", "lost_conversions", "dropped_readings", "scales");
            assertThat(rig.board.counters().clocks()).isZero();
        }
    }

    @Test
    void aFaultStandsUntilTheMeterWorksAndCountsOnce() throws Exception {
        try (MeterRig rig = start()) {
            Instant good = rig.meter.read(VOLTS).time();
            rig.board.unplug();
            Reading first = rig.meter.read(VOLTS);
            Reading second = rig.meter.read(VOLTS);

            Health faulty = askWithoutPins(rig);
            assertThat(faulty.lastReading()).contains(good);
            assertThat(faulty.fault()).map(Health.Fault::error).isEqualTo(second.error());
            assertThat(faulty.fault().orElseThrow().since()).isBetween(good, first.time());

            rig.board.plugIn();
            rig.idle(Duration.ofSeconds(10));
            Instant again = rig.meter.read(VOLTS).time();
            assertThat(rig.meter.health().fields())
                    .containsEntry("last_reading", again.toEpochMilli())
                    .containsEntry("faulty", false)
                    .containsEntry("faults", 1L)
                    .containsEntry("serial", "SIM000000001");
        }
    }

    @Test
    void relayOperationsAddUpAcrossRestartsToWhatTheBoardSaw() throws Exception {
        long seen = runOnce() + runOnce();

        assertThat(seen).isGreaterThan(8);
        assertThat(afterRestart().relayOperations()).hasValue(seen);
    }

    @Test
    void theCountIsWrittenAboutOnceAnHour() throws Exception {
        Set<String> versions = new HashSet<>();
        try (MeterRig rig = start()) {
            for (int i = 0; i < 60; i++) {
                switchRelays(rig);
                versions.add(Files.readString(file("relays.txt")));
                rig.idle(Duration.ofMinutes(5));
            }
        }
        assertThat(versions).hasSizeBetween(5, 12);
    }

    @Test
    void aSwappedBoardHasACountOfItsOwn() throws Exception {
        try (MeterRig rig = start()) {
            for (int i = 0; i < 5; i++) {
                switchRelays(rig);
            }
            long first = rig.meter.health().relayOperations().orElseThrow();
            rig.board.swapFor(SimulatedBoard.newImage("SIM000000002"));
            switchRelays(rig);
            long second = rig.meter.health().relayOperations().orElseThrow();
            rig.meter.close();

            assertThat(first + second).isEqualTo(rig.bus.relayOperations());
            assertThat(afterRestart().relayOperations()).hasValue(first);
        }
    }

    @Test
    void aWriteThatWasCutLeavesTheCount() throws Exception {
        long seen = runOnce();
        Files.writeString(file("relays.txt.tmp"), "dmmshield-state 1\noperations=9");

        seen += runOnce();

        assertThat(afterRestart().relayOperations()).hasValue(seen);
    }

    @Test
    void aFileOfALaterFormatIsLeftAloneAndItsCountIsUnknown() throws Exception {
        runOnce();
        String text = "dmmshield-state 2\noperations=7\n";
        String later = text + "sha256=" + HexFormat.of().formatHex(Sha256.of(text.getBytes(UTF_8))) + "\n";
        Files.writeString(file("relays.txt"), later);

        try (RecordedLog log = RecordedLog.open()) {
            runOnce();
            assertThat(log.problems()).singleElement().asString().contains("relays.txt", "newer version");
        }
        assertThat(afterRestart().relayOperations()).isEmpty();
        assertThat(file("relays.txt")).hasContent(later);
    }

    @Test
    void theLastCheckOutlivesARestartAndASelfTest() throws Exception {
        Health.Check check;
        try (MeterRig rig = start()) {
            check(rig);
            check = rig.meter.health().lastCheck().orElseThrow();
            rig.meter.checker().selfTest();
        }
        assertThat(check.verdict()).isEqualTo("SOUND");
        assertThat(afterRestart().lastCheck()).contains(check);
    }

    @Test
    void aCheckThatFoundNoBoardIsKeptOnceThereIsOne() throws Exception {
        try (MeterRig rig = start()) {
            rig.board.unplug();
            rig.meter.checker().selfTest();
            assertThat(askWithoutPins(rig).fields()).containsEntry("check_verdict", "FAULTY");
            rig.board.plugIn();
            rig.meter.read(VOLTS);
        }
        assertThat(afterRestart().fields()).containsEntry("check_verdict", "FAULTY");
    }
}
