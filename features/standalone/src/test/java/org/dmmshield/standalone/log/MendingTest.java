package org.dmmshield.standalone.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MendingTest {
    private static final List<String> COLUMNS = RowFields.columns(List.of("time", "unit", "error", "total"));
    private static final RowForm CSV = new CsvForm(COLUMNS, false);
    private static final RowForm JSON = new JsonForm(COLUMNS);
    private static final String HEADER = "time,timestamp,unit,total,error";
    private static final String ROW = "1,2026-03-01T00:00:00.000+01:00,°C,1.2345,";

    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void aCutAtAnyByteLosesNoWholeRowAndLeavesNoPartOfOne() throws IOException {
        assertMendsEveryCut(CSV, HEADER + "\n", ROW);
        assertMendsEveryCut(JSON, "", "{\"time\":1,\"timestamp\":\"2026\",\"unit\":\"°C\",\"total\":1.2345}");
        assertMendsEveryCut(new TextForm(), "", "2026-03-01T00:00:00.000+01:00  1.5 °C  OK  [bench]");
    }

    @Test
    void whatIsRemovedIsTold() throws IOException {
        assertThat(appended(CSV, HEADER + "\n1,t,,,\"No answer, ch")).isEqualTo(HEADER + "\nnew\n");

        assertThat(notices).singleElement().asString().contains("cut short", "No answer, ch");
    }

    @Test
    void blocksThatAPowerCutLeftUnwrittenGo() throws IOException {
        String rows = HEADER + "\n" + (ROW + "\n").repeat(1000);

        assertThat(appended(CSV, rows + "2,20" + "\0".repeat(40_000))).isEqualTo(rows + "new\n");
        assertThat(appended(CSV, "\0".repeat(100))).isEqualTo(HEADER + "\nnew\n");
    }

    @Test
    void aFileThatASpreadsheetSavedGoesOnInItsOwnWay() throws IOException {
        String saved = "\uFEFF\"time\",\"timestamp\",unit, total,error\r\n" + ROW;

        assertThat(appended(CSV, saved)).isEqualTo(saved + "\r\nnew\r\n");
        assertThat(appended(CSV, saved + "\r")).isEqualTo(saved + "\r\nnew\r\n");
        assertThat(appended(CSV, saved + "\r\n\r\n")).isEqualTo(saved + "\r\n\r\nnew\r\n");
        assertThat(notices).isEmpty();
    }

    @Test
    void anyOtherFileIsRefusedUnchanged() throws IOException {
        String log = HEADER + "\n" + ROW + "\n2,20";

        assertRefused(
                CSV, "time,timestamp,unit,error\n1,2".getBytes(UTF_8), "Column 4 is \"error\" there, and \"total\"");
        assertRefused(CSV, (HEADER + ",notes\n").getBytes(UTF_8), "Column 6 is \"notes\" there, and missing");
        assertRefused(CSV, "my notes".getBytes(UTF_8), "other columns");
        assertRefused(CSV, log.replace(',', ';').getBytes(UTF_8), "needs --decimal-comma");
        assertRefused(new CsvForm(COLUMNS, true), log.getBytes(UTF_8), "takes no --decimal-comma");
        assertRefused(CSV, log.getBytes(UTF_16), "not in UTF-8");
        assertRefused(CSV, (HEADER + "\n").getBytes(UTF_16LE), "not in UTF-8");
        assertRefused(CSV, log.getBytes(ISO_8859_1), "not in UTF-8");
        assertRefused(CSV, (log + "x".repeat(20_000)).getBytes(UTF_8), "too long");
        assertRefused(JSON, log.getBytes(UTF_8), "not a log in JSON");
        assertRefused(JSON, "{\"time\":1,\"timestamp\":\"\",\"mean\":1}\n".getBytes(UTF_8), "such as mean");
        assertRefused(new TextForm(), log.getBytes(UTF_8), "not a log in text");
    }

    @Test
    void decimalCommasChangeNumbersAloneAndARowIsOneLine() {
        Map<String, Object> fields = Map.of("time", 1L, "timestamp", "00.5", "total", -1.5e-7, "error", "=a;\nb.");

        assertThat(new CsvForm(COLUMNS, true).row(fields, "")).isEqualTo("1;00.5;;-0,00000015;\"'=a;\\u000ab.\"");
    }

    private void assertMendsEveryCut(RowForm form, String header, String row) throws IOException {
        byte[] whole = (header + row + "\n" + row + "\n").getBytes(UTF_8);
        for (int cut = 0; cut <= whole.length; cut++) {
            byte[] left = Arrays.copyOf(whole, cut);
            int wholeRows =
                    (int) new String(left, UTF_8).lines().filter(row::equals).count();
            assertThat(appended(form, left))
                    .as("cut at %d", cut)
                    .isEqualTo(header + (row + "\n").repeat(wholeRows) + "new\n");
        }
    }

    private void assertRefused(RowForm form, byte[] content, String cause) throws IOException {
        assertThatThrownBy(() -> appended(form, content))
                .isInstanceOf(UnfitFile.class)
                .hasMessageContaining(cause);
        assertThat(folder.resolve("log")).hasBinaryContent(content);
    }

    private String appended(RowForm form, String content) throws IOException {
        return appended(form, content.getBytes(UTF_8));
    }

    private String appended(RowForm form, byte[] content) throws IOException {
        Path path = folder.resolve("log");
        Files.deleteIfExists(path);
        Files.write(path, content);
        try (LogFile file = LogFile.open(path, form, new CountingDisk(), notices::add)) {
            file.append("new");
        }
        return Files.readString(path);
    }
}
