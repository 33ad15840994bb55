package org.dmmshield.engine;

import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.dmmshield.api.Health;
import org.dmmshield.api.calibration.KnownBoard;
import org.dmmshield.api.check.Verdict;
import org.dmmshield.support.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files that keep a board's health across restarts. They are read whenever they are needed, since an opened archive
 * or another process may have changed them. Trouble with the disk is logged once, and never stops a reading.
 */
final class HealthFiles {
    private static final Logger LOG = LoggerFactory.getLogger(HealthFiles.class);
    private static final String RELAYS = "relays.txt";
    private static final String OPERATIONS = "operations";
    private static final String CHECK = "check.txt";

    private interface Access<T> {
        T run() throws IOException;
    }

    private final String shield;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    HealthFiles(String shield) {
        this.shield = shield;
    }

    /** Returns the stored count, which is 0 without a file, and unknown if the file cannot be read. */
    Optional<Long> relayOperations(KnownBoard board) {
        return attempt(RELAYS, () -> board.read(RELAYS, HealthFiles::operations).orElse(0L));
    }

    /** Returns whether they were stored. A file that cannot be read is never replaced. */
    boolean addRelayOperations(KnownBoard board, long more) {
        return relayOperations(board)
                .filter(stored -> write(board, RELAYS, Map.of(OPERATIONS, Long.toString(stored + more))))
                .isPresent();
    }

    Optional<Health.Check> check(KnownBoard board) {
        return readCheck(board).flatMap(Function.identity());
    }

    /** Returns whether it was stored. A file that cannot be read is never replaced. */
    boolean putCheck(KnownBoard board, Health.Check check) {
        Map<String, String> fields = Map.of(
                "time", check.time().toString(), "verdict", check.verdict(), "summary", Texts.oneLine(check.summary()));
        return readCheck(board).isPresent() && write(board, CHECK, fields);
    }

    private Optional<Optional<Health.Check>> readCheck(KnownBoard board) {
        return attempt(CHECK, () -> board.read(CHECK, HealthFiles::parseCheck));
    }

    private boolean write(KnownBoard board, String name, Map<String, String> fields) {
        return attempt(name, () -> {
                    board.write(name, fields);
                    return true;
                })
                .isPresent();
    }

    private <T> Optional<T> attempt(String name, Access<T> access) {
        try {
            return Optional.of(access.run());
        } catch (IOException e) {
            if (warned.add(name)) {
                LOG.warn(
                        "Shield {}: its health cannot be kept in {}: {}. Check the state directory.",
                        shield,
                        name,
                        Texts.oneLine(e.toString()));
            }
            return Optional.empty();
        }
    }

    private static Optional<Long> operations(Map<String, String> fields) {
        return Optional.ofNullable(fields.get(OPERATIONS))
                .filter(text -> text.matches("\\d{1,18}"))
                .map(Long::valueOf);
    }

    private static Optional<Health.Check> parseCheck(Map<String, String> fields) {
        try {
            return Optional.of(new Health.Check(
                    Instant.parse(fields.getOrDefault("time", "")),
                    Verdict.valueOf(fields.getOrDefault("verdict", "")).name(),
                    fields.getOrDefault("summary", "")));
        } catch (DateTimeParseException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
