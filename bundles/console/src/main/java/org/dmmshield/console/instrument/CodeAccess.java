package org.dmmshield.console.instrument;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.dmmshield.support.Sha256;

/** The calibration code of one server. After each wrong guess, on any connection, it hears none for twice as long. */
public final class CodeAccess implements CalibrationAccess {
    private static final long LONGEST_PAUSE_SECONDS = 60;

    private final Optional<byte[]> digest;
    private final LongSupplier nanos;
    private long pauseSeconds;
    private long lastGuessAt;

    public CodeAccess(Optional<String> code, LongSupplier nanos) {
        this.digest = code.map(CodeAccess::digest);
        this.nanos = nanos;
        lastGuessAt = nanos.getAsLong();
    }

    @Override
    public synchronized void admit(String code) throws CommandRefusal {
        if (digest.isEmpty()) {
            throw new CommandRefusal(
                    ErrorCode.PROTECTED, "The operator has set no code, so calibration stays locked over TCP.");
        }
        long secondsLeft = pauseSeconds - TimeUnit.NANOSECONDS.toSeconds(nanos.getAsLong() - lastGuessAt);
        if (secondsLeft > 0) {
            throw new CommandRefusal(
                    ErrorCode.PROTECTED, "A wrong code was given. Try again in " + secondsLeft + " s.");
        }
        if (!MessageDigest.isEqual(digest.get(), digest(code))) {
            lastGuessAt = nanos.getAsLong();
            pauseSeconds = Math.min(Math.max(1, 2 * pauseSeconds), LONGEST_PAUSE_SECONDS);
            throw new CommandRefusal(ErrorCode.PROTECTED, "Wrong code.");
        }
        pauseSeconds = 0;
    }

    /** Digests have one length, so the time that a comparison takes tells nothing of the code's. */
    private static byte[] digest(String code) {
        return Sha256.of(code.getBytes(UTF_8));
    }
}
