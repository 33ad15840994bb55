package org.dmmshield.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.simulation.Simulator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One file is the memory of one simulated shield at a time. */
class EepromFileTest extends BoardFixture {
    private final BoardSimulator simulator = new BoardSimulator();
    private Path file;

    /** Tries the file as another process. */
    public static void main(String[] args) {
        try {
            create(new BoardSimulator(), Path.of(args[0]));
            System.out.print("taken");
        } catch (ShieldException e) {
            System.out.print(e.getMessage());
        }
    }

    private static Simulation create(Simulator simulator, Path file) throws ShieldException {
        return simulator.create(Shield.named("sim", file.getParent()), "SIM000000042", Optional.of(file), true);
    }

    @BeforeEach
    void name(@TempDir Path directory) {
        file = directory.resolve("eeprom.bin");
    }

    private String anotherProcess() throws Exception {
        String java = ProcessHandle.current().info().command().orElseThrow();
        Process other = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        file.toString())
                .start();
        String said = new String(other.getInputStream().readAllBytes(), UTF_8);
        assertThat(other.waitFor()).isZero();
        return said;
    }

    private void assertRefused(Path name) {
        assertThatThrownBy(() -> create(new BoardSimulator(), name))
                .isInstanceOf(ShieldException.class)
                .hasMessageContainingAll(name.toString(), "in use");
    }

    @Test
    void anotherProcessIsRefusedEvenAfterInterruptsWritesAndARefusalInThisOne() throws Exception {
        Thread.currentThread().interrupt();
        try {
            use(create(simulator, file));
            host.eeprom(Host.EWEN);
            host.startWrite(1, 0x1234);
            assertRefused(file);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(anotherProcess()).contains("in use");

        simulator.deactivate();

        assertThat(anotherProcess()).isEqualTo("taken");
    }

    @Test
    void anotherNameOfTheFileIsRefusedToo() throws Exception {
        create(simulator, file);

        assertRefused(Files.createSymbolicLink(file.resolveSibling("soft"), file));
        assertRefused(Files.createLink(file.resolveSibling("hard"), file));
        simulator.deactivate();
    }

    @Test
    void closedPinsFreeTheFileAndReopenedOnesSeeWhatWasWrittenMeanwhile() throws Exception {
        Simulation first = create(simulator, file);
        first.pins().open().close();

        Simulation second = create(simulator, file);
        assertThatThrownBy(first.pins()::open).hasMessageContaining("in use");
        use(second);
        host.eeprom(Host.EWEN);
        host.writeWord(1, 0x1234);
        second.close();

        use(first);
        assertThat(host.readWord(1)).isEqualTo(0x1234);
        assertRefused(file);
        first.close();
    }

    @Test
    void aClosedSimulationNeverTouchesItsSuccessorsFile() throws Exception {
        Simulation old = create(simulator, file);
        use(old);
        old.close();

        Simulation successor = create(simulator, file);

        host.eeprom(Host.EWEN);
        assertThatThrownBy(() -> host.startWrite(1, 0x1234)).hasMessageContaining("has ended");
        old.close();
        assertRefused(file);
        successor.close();
        assertThatThrownBy(successor.pins()::open).hasMessageContaining("has ended");
        assertThat(file).hasBinaryContent(SimulatedBoard.newImage("SIM000000042"));
    }

    @Test
    void aFileThatWasReplacedFailsTheWrite() throws Exception {
        use(create(simulator, file));
        Files.copy(Files.move(file, file.resolveSibling("old")), file);
        host.eeprom(Host.EWEN);

        assertThatThrownBy(() -> host.startWrite(1, 0x1234)).hasMessageContaining("replaced");
        simulator.deactivate();
    }
}
