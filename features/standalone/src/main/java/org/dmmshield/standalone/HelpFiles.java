package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.dmmshield.standalone.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;

/** A step of the build: writes the man page and the shell completion into a directory, from the commands themselves. */
public final class HelpFiles {
    private HelpFiles() {}

    public static void main(String[] args) throws IOException {
        Path directory = Files.createDirectories(Path.of(args[0]));
        CommandLine commands = Main.commands(new Terminal(System.in, System.out, System.err, Map.of()));
        Files.writeString(directory.resolve("completion.bash"), AutoComplete.bash(commands.getCommandName(), commands));
        try (OutputStream page = new GZIPOutputStream(Files.newOutputStream(directory.resolve("dmmshield.1.gz")))) {
            page.write(ManPage.of(commands.getCommandSpec()).getBytes(UTF_8));
        }
    }
}
