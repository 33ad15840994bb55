package org.dmmshield.standalone.log;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import org.jspecify.annotations.Nullable;

/**
 * The rows of {@code --output}. Each goes to the system at once, where the end of the process cannot lose it, and
 * {@link #tick} takes them on to the disk. Rows that cannot be written wait in memory.
 */
final class FileRows implements Rows {
    static final Duration TICK = Duration.ofSeconds(1);

    /** Leaves the card a second of the ten that a row may take. */
    static final int TICKS_BETWEEN_SYNCS = 9;

    static final int MOST_WAITING = 10_000;

    private record Row(Path file, String text) {}

    private final FileNames names;
    private final RowForm form;
    private final LogFile.Disk disk;
    private final Consumer<String> notices;
    private final Deque<Row> waiting = new ArrayDeque<>();
    private @Nullable LogFile file;
    private @Nullable String trouble;
    private int ticksUntilSync;
    private long lost;
    private boolean closed;

    FileRows(FileNames names, RowForm form, LogFile.Disk disk, Consumer<String> notices) {
        this.names = names;
        this.form = form;
        this.disk = disk;
        this.notices = notices;
    }

    /** Opens the first file, so that a wrong one is refused before anything is measured. */
    synchronized void start(Instant now) {
        Path path = names.at(now);
        try {
            open(path);
        } catch (UnfitFile e) {
            throw new BadInput("Cannot log to " + path + ": " + e.getMessage() + ". Nothing was changed.");
        } catch (IOException e) {
            if (!isOutOfSpace()) {
                throw new BadInput("--output", "Cannot open " + e.getMessage() + ".");
            }
            report(e);
        }
    }

    @Override
    public synchronized boolean add(Instant time, String row) {
        if (waiting.size() == MOST_WAITING) {
            waiting.remove();
            lost++;
        }
        waiting.add(new Row(names.at(time), row));
        if (trouble == null) {
            write(false);
        }
        return true;
    }

    /** To be called once every {@link #TICK} of real time. Syncs if that is due, and tries waiting rows again. */
    synchronized void tick() {
        if (!closed) {
            ticksUntilSync = Math.max(0, ticksUntilSync - 1);
            write(ticksUntilSync == 0);
        }
    }

    /** Puts all rows on the disk, or throws a {@link Failure} that says how many are missing. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        write(true);
        try {
            closeFile();
        } catch (IOException e) {
            throw new Failure("The last rows may not have reached the disk", e);
        }
        if (lost + waiting.size() > 0) {
            throw new Failure("The log lacks " + (lost + waiting.size()) + " rows that could not be written"
                    + (trouble == null ? "." : ": " + trouble + "."));
        }
    }

    private void write(boolean maySync) {
        try {
            boolean hadRows = !waiting.isEmpty();
            while (!waiting.isEmpty()) {
                open(waiting.element().file()).append(waiting.element().text());
                waiting.remove();
            }
            if (trouble != null && hadRows) {
                trouble = null;
                notices.accept("The log is being written again. "
                        + (lost == 0 ? "No row was lost." : lost + " rows have been lost."));
            }
        } catch (IOException e) {
            report(e);
        }
        if (maySync && file != null && file.isUnsynced()) {
            ticksUntilSync = TICKS_BETWEEN_SYNCS;
            try {
                file.sync();
            } catch (IOException e) {
                notices.accept("The last rows may not have reached the disk: " + e.getMessage() + ".");
            }
        }
    }

    private void report(IOException cause) {
        String reason = String.valueOf(cause.getMessage());
        if (!reason.equals(trouble)) {
            trouble = reason;
            notices.accept("Cannot write "
                    + (waiting.isEmpty() ? "the log" : waiting.element().file()) + ": " + reason
                    + ". Measuring goes on, and the last " + MOST_WAITING + " rows wait in memory.");
        }
    }

    private LogFile open(Path path) throws IOException {
        if (file != null && file.isStill(path)) {
            return file;
        }
        closeFile();
        if (!Files.isDirectory(names.home())) {
            throw new UnfitFile("there is no folder " + names.home());
        }
        Path folder = path.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        file = LogFile.open(path, form, disk, notices);
        return file;
    }

    private void closeFile() throws IOException {
        LogFile last = file;
        file = null;
        if (last != null) {
            last.close();
        }
    }

    private boolean isOutOfSpace() {
        return Files.isWritable(names.home()) && names.home().toFile().getUsableSpace() == 0;
    }
}
