package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.dmmshield.standalone.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class HelpFilesTest {
    @Test
    void bothFilesKnowEveryCommandAndOption(@TempDir Path directory) throws IOException {
        HelpFiles.main(new String[] {directory.toString()});

        try (var in = new GZIPInputStream(Files.newInputStream(directory.resolve("dmmshield.1.gz")))) {
            String page = new String(in.readAllBytes(), UTF_8).replace("\\-", "-");
            assertThat(page).contains("CurrentAC500u", "Exit code").doesNotContain("${", "%n");
            assertKnown(
                    Main.commands(new Terminal(System.in, System.out, System.err, Map.of())),
                    page,
                    Files.readString(directory.resolve("completion.bash")));
        }
    }

    @Test
    void aDescriptionStaysTextInTheManPage() {
        CommandSpec command = CommandSpec.create().name("x").version("1");
        command.usageMessage().description("Does.");
        command.addOption(
                OptionSpec.builder("--o").description(".5 %% of 1 Ω%n.SH \\n").build());

        assertThat(ManPage.of(command)).contains("\n\\&.5 % of 1 \\[u03A9] .SH \\en\n");
    }

    private static void assertKnown(CommandLine command, String page, String completion) {
        assertThat(page).contains(command.getCommandSpec().qualifiedName());
        assertThat(completion).contains(command.getCommandName());
        for (OptionSpec option : command.getCommandSpec().options()) {
            if (!option.hidden()) {
                assertThat(page).contains("\\fB" + String.join(", ", option.names()) + "\\fR");
                assertThat(completion).contains(option.longestName());
            }
        }
        command.getSubcommands().values().forEach(subcommand -> assertKnown(subcommand, page, completion));
    }
}
