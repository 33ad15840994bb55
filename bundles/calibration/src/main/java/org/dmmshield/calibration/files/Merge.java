package org.dmmshield.calibration.files;

import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.dmmshield.api.calibration.Unarchived;

/**
 * Adds an archive to a board's folder, once. Nothing that is there is lost, and no journal is written. Each step may be
 * repeated, so a merge that was cut short is completed by the next.
 */
public final class Merge {
    private static final String UNFINISHED = "Unfinished when it was archived. ";
    private static final String ASIDE = "archived-";

    /** Leaves the history room to grow. */
    private static final int HIGHEST_NUMBER_KEPT = 999_999;

    private final Archive archive;
    private final BoardFiles target;
    private final Folder folder;

    /** The archive's files that no step has taken yet. */
    private final Set<String> rest;

    private final List<String> remarks = new ArrayList<>();
    private int calibrations;
    private int written;

    private Merge(Archive archive, BoardFiles target) {
        this.archive = archive;
        this.target = target;
        folder = target.state();
        rest = new TreeSet<>(archive.files().keySet());
    }

    /** The function counts the sound factory scales in an image of the chip. The caller holds the folder's lock. */
    public static Unarchived run(Archive archive, BoardFiles target, ToIntFunction<byte[]> factoryScales)
            throws IOException {
        Merge merge = new Merge(archive, target);
        // First, since a file of a later format here stops the merge.
        Optional<SaveRecord> journal = target.journal();
        merge.backup(factoryScales);
        merge.reports();
        merge.history(journal);
        // Both gateways may have counted the same operations, so the counts are never added.
        merge.keepGreater("relays.txt", fields -> Long.valueOf(fields.getOrDefault("operations", "")));
        merge.keepGreater("check.txt", fields -> Instant.parse(fields.getOrDefault("time", "")));
        merge.others();
        archive.leftOut()
                .forEach(
                        name -> merge.remarks.add("The archive lacks " + name + ", which its gateway could not pack."));
        return new Unarchived(merge.folder.board(), merge.calibrations, merge.written, merge.remarks);
    }

    /** The backup is there to mend the factory block, so the one with more of it serves, or else the earlier one. */
    private void backup(ToIntFunction<byte[]> factoryScales) throws IOException {
        String name = BoardFiles.BACKUP;
        Optional<Map<String, String>> theirs = archive.read(name, StateFile.STATE, Merge::ifBackup);
        if (theirs.isEmpty() || folder.isUnreadable(name)) {
            return;
        }
        Optional<Map<String, String>> ours = folder.read(name, Merge::ifBackup);
        Comparator<Map<String, String>> bestFirst = Comparator.<Map<String, String>>comparingInt(fields ->
                        -factoryScales.applyAsInt(BoardFiles.image(fields).orElseThrow()))
                .thenComparing(Merge::timeOf);
        if (ours.isEmpty() || bestFirst.compare(theirs.get(), ours.get()) < 0) {
            if (ours.isPresent()) {
                setAside(name, folder.bytes(name).orElseThrow());
            }
            folder.write(name, theirs.get());
            written++;
            rest.remove(name);
        } else if (timeOf(ours.get()).equals(timeOf(theirs.get()))
                && ours.get().getOrDefault("image", "").equals(theirs.get().get("image"))) {
            rest.remove(name);
        }
    }

    private void reports() throws IOException {
        for (String name : List.copyOf(rest)) {
            Optional<Map<String, String>> report = Reports.NAME.matcher(name).matches()
                    ? archive.read(
                            name,
                            StateFile.REPORT,
                            fields -> ReportFields.parse(fields).map(sound -> fields))
                    : Optional.empty();
            if (report.isPresent()) {
                Folder reports = folder.in(StateFile.REPORT);
                // Reading sets a damaged one aside.
                if (reports.readIfPossible(name, ReportFields::parse).isEmpty()) {
                    reports.write(name, report.get());
                    written++;
                }
                rest.remove(name);
            }
        }
    }

    private void history(Optional<SaveRecord> journal) throws IOException {
        Map<String, Integer> known = new HashMap<>();
        target.history().forEach(save -> known.put(save.identity(), save.number()));
        journal.ifPresent(save -> known.put(save.identity(), save.number()));
        // A save that is under way here has its number already.
        int next = Math.max(
                target.nextNumber(), journal.map(save -> save.number() + 1).orElse(1));
        Map<Integer, Integer> numbers = new HashMap<>();
        for (SaveRecord save : takeSaves()) {
            Integer number = known.get(save.identity());
            if (number == null) {
                number = save.number() > HIGHEST_NUMBER_KEPT ? next : Math.max(next, save.number());
                target.addToHistory(save.renumbered(number, numbers));
                known.put(save.identity(), number);
                next = number + 1;
                calibrations++;
                written++;
                remarkOn(save, number);
            }
            numbers.put(save.number(), number);
        }
    }

    private void remarkOn(SaveRecord save, int number) {
        if (number != save.number()) {
            remarks.add("The archive's number " + save.number() + " is number " + number + " here.");
        }
        if (save.note().startsWith(UNFINISHED.strip())) {
            remarks.add(
                    "Number " + number + " was unfinished when it was archived. To put it on the board, revert to it.");
        }
    }

    /** A journal becomes an entry like the others: as a journal, it would be written to the chip at the next reading. */
    private List<SaveRecord> takeSaves() {
        List<SaveRecord> saves = new ArrayList<>();
        List<SaveRecord> journals = new ArrayList<>();
        for (String name : List.copyOf(rest)) {
            archive.read(name, StateFile.STATE, SaveRecord::from).ifPresent(save -> {
                if (BoardFiles.JOURNALS.contains(name)) {
                    journals.add(save.withNote((UNFINISHED + save.note()).strip()));
                    rest.remove(name);
                } else if (name.equals(BoardFiles.historyName(save.number()))) {
                    saves.add(save);
                    rest.remove(name);
                }
            });
        }
        saves.addAll(journals);
        saves.sort(Comparator.comparingInt(SaveRecord::number));
        return saves;
    }

    private <T extends Comparable<T>> void keepGreater(String name, Function<Map<String, String>, T> key)
            throws IOException {
        Function<Map<String, String>, Optional<T>> keyIfSound = fields -> {
            try {
                return Optional.of(key.apply(fields));
            } catch (NumberFormatException | DateTimeParseException e) {
                return Optional.empty();
            }
        };
        Optional<Map<String, String>> theirs = archive.read(
                name, StateFile.STATE, fields -> keyIfSound.apply(fields).map(sound -> fields));
        if (theirs.isPresent()) {
            Optional<T> ours = folder.readIfPossible(name, keyIfSound);
            if (ours.isEmpty() || ours.get().compareTo(key.apply(theirs.get())) < 0) {
                folder.write(name, theirs.get());
                written++;
            }
            rest.remove(name);
        }
    }

    /** What is damaged, unknown or second best is kept, under a name that nothing reads. */
    private void others() throws IOException {
        Set<String> present = new HashSet<>();
        for (String name : folder.names()) {
            // Closing the lock's file would give up the lock.
            if (!name.equals(BoardFiles.LOCK) && !name.endsWith(".tmp") && !folder.isUnreadable(name)) {
                folder.bytes(name).map(StateFile::sha256).ifPresent(present::add);
            }
        }
        for (Map.Entry<String, byte[]> file : archive.files().entrySet()) {
            if (rest.contains(file.getKey()) && present.add(StateFile.sha256(file.getValue()))) {
                String aside = setAside(file.getKey(), file.getValue());
                if (!aside.endsWith(BoardFiles.BACKUP)) {
                    remarks.add("The archive's " + file.getKey() + " is not used here. It is kept as " + aside + ".");
                }
            }
        }
    }

    private String setAside(String name, byte[] content) throws IOException {
        String plain = name.replaceFirst("^" + ASIDE + "\\p{XDigit}{16}-", "");
        String aside = ASIDE + StateFile.sha256(content).substring(0, 16) + "-"
                + plain.substring(0, Math.min(plain.length(), 100));
        folder.write(aside, content);
        written++;
        return aside;
    }

    private static Optional<Map<String, String>> ifBackup(Map<String, String> fields) {
        return BoardFiles.image(fields).map(image -> fields);
    }

    private static Instant timeOf(Map<String, String> backup) {
        try {
            return Instant.parse(backup.getOrDefault("time", ""));
        } catch (DateTimeParseException e) {
            return Instant.MAX;
        }
    }
}
