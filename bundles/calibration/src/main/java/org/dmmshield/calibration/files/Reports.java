package org.dmmshield.calibration.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dmmshield.api.calibration.SaveReport;

/**
 * The reports of one board's saves. Each is named for its save's {@link SaveRecord#identity}, and not for its number,
 * which a merge may change. No trouble with reading one is an error: the save is then without its report.
 */
public final class Reports {
    static final Pattern NAME = Pattern.compile("report-[0-9a-f]{16}\\.txt");

    private final Folder files;

    Reports(Folder files) {
        this.files = files;
    }

    public void add(SaveRecord save, SaveReport report) throws IOException {
        files.write(nameOf(save), ReportFields.of(report));
    }

    public Optional<SaveReport> of(SaveRecord save) {
        return read(nameOf(save));
    }

    /** Includes the report of a save that is still in its journal. */
    public List<SaveReport> all() {
        List<SaveReport> reports = new ArrayList<>();
        try {
            for (String name : files.names()) {
                if (NAME.matcher(name).matches()) {
                    read(name).ifPresent(reports::add);
                }
            }
        } catch (IOException e) {
            // Whatever else needs this folder says what is wrong with it.
            return List.of();
        }
        return reports;
    }

    Optional<SaveReport> read(String name) {
        try {
            return files.read(name, ReportFields::parse);
        } catch (IOException e) {
            files.passOver(name, e);
            return Optional.empty();
        }
    }

    private static String nameOf(SaveRecord save) {
        return "report-" + save.identity() + ".txt";
    }
}
