package org.dmmshield.calibration.files;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dmmshield.api.calibration.KnownBoard;
import org.jspecify.annotations.Nullable;

/** A board's folder, as the meter uses it for files of its own. */
public final class KnownFolder implements KnownBoard {
    private final BoardFiles files;
    private final Optional<String> serial;

    public KnownFolder(BoardFiles files, Optional<String> serial) {
        this.files = files;
        this.serial = serial;
    }

    @Override
    public Optional<String> serial() {
        return serial;
    }

    @Override
    public <T> Optional<T> read(String name, Function<Map<String, String>, Optional<T>> parser) throws IOException {
        return files.state().read(name, parser);
    }

    @Override
    public void write(String name, Map<String, String> fields) throws IOException {
        files.state().write(name, fields);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnownFolder known && files.folder().equals(known.files.folder());
    }

    @Override
    public int hashCode() {
        return files.folder().hashCode();
    }
}
