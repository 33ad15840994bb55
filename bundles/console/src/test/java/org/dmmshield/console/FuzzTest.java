package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.console.digilent.Digilent;
import org.dmmshield.console.instrument.Client;
import org.dmmshield.console.instrument.CodeAccess;
import org.dmmshield.console.instrument.Instrument;
import org.dmmshield.console.scpi.Identity;
import org.dmmshield.console.scpi.Scpi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded nonsense for both parsers, from a client without the code. A hang meets the test's time-out. */
class FuzzTest {
    private static final int LINES = 2000;
    private static final List<String> ARGUMENTS = List.of(
            "",
            "0",
            "1",
            "-1",
            "5",
            "4.9 V",
            "5MA",
            "1e308",
            "1e-999",
            "-0",
            "99999999999999999999",
            "NaN",
            "MIN",
            "DEF",
            "ON",
            "OFF",
            "OFF,guess",
            "AUTO",
            "OPEN",
            "\"VOLT:AC\"",
            "'",
            "\"\"",
            "''''",
            "LIM",
            "0.5,0",
            "8, 0.5, 0",
            "VoltageDC5",
            "Diode",
            "CurrentACAuto",
            "4,7 kΩ",
            "1e300G",
            "9".repeat(2000) + "!",
            "\0",
            ",");
    private static final String NOISE = ";:,?*\"' \t\\.eE+-09#([µΩ\0\u001b\u2028\ud800";

    @TempDir
    Path state;

    @ParameterizedTest
    @ValueSource(longs = {3131, 5025})
    void nothingCrashesHangsOrTouchesTheCalibration(long seed) throws Exception {
        Random random = new Random(seed);
        List<String> digilent = Digilent.help();
        List<String> scpi = Scpi.syntax();
        AtomicReference<Throwable> crash = new AtomicReference<>();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> crash.set(failure));
        Set<String> errors = ConcurrentHashMap.newKeySet();
        try (Rig rig = new Rig(state)) {
            // A save that got through would have this to write.
            rig.ask("DMMImportCalib 8, 0.01, 0");
            Calibration before = rig.store.current();
            Client client = new Client(
                    new Instrument(Rig.NAME, rig.shields),
                    new CodeAccess(Optional.of("sesame"), System::nanoTime),
                    error -> errors.add(error.substring(0, 4)));
            try (Conversation conversation =
                    new Conversation(client, rig.output::append, new Identity("1", Optional.empty()))) {
                for (int i = 0; i < LINES; i++) {
                    String line = random.nextInt(4) == 0 ? command(digilent, random) : chain(scpi, random);
                    assertThatCode(() -> conversation.hear(line.strip()))
                            .as(line)
                            .doesNotThrowAnyException();
                }
                rig.output.setLength(0);
                conversation.hear("*RST;*IDN?");
                assertThat(rig.output.toString()).contains("Kura DMM Shield,");
            }
            assertThat(rig.board.counters().eepromWordWrites()).isZero();
            assertThat(rig.store.refresh()).isEqualTo(before);
            assertThat(rig.board.violations()).isEmpty();
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(null);
        }
        assertThat(crash).hasNullValue();
        assertThat(errors).as("how deep it got").contains("-102", "-104", "-131", "-151", "-203", "-222", "-224");
    }

    @Test
    void randomBytesAreSurvived() throws Exception {
        byte[] bytes = new byte[500_000];
        new Random(93).nextBytes(bytes);
        try (Rig rig = new Rig(state)) {
            rig.consoles.converse(
                    Rig.NAME, new ByteArrayInputStream(bytes), OutputStream.nullOutputStream(), error -> {});

            assertThat(rig.errors()).hasSize(20);
            assertThat(rig.board.counters().eepromWordWrites()).isZero();
        }
    }

    private static String chain(List<String> syntax, Random random) {
        return Stream.generate(() -> command(syntax, random))
                .limit(1 + random.nextInt(3))
                .collect(Collectors.joining(";"));
    }

    private static String command(List<String> syntax, Random random) {
        String header =
                pick(syntax, random).split(" ")[0].replaceAll(random.nextBoolean() ? "[\\[\\]]" : "\\[.*?]", "");
        StringBuilder text = new StringBuilder(header + (random.nextInt(3) == 0 ? "" : " " + pick(ARGUMENTS, random)));
        while (random.nextInt(4) == 0) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(2), String.valueOf(NOISE.charAt(random.nextInt(NOISE.length()))));
        }
        return text.toString();
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
