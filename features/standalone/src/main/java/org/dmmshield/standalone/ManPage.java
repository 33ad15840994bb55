package org.dmmshield.standalone;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands as one page of roff. Picocli's own generator writes AsciiDoc, which would bring Ruby into the build. */
final class ManPage {
    private static final String FILES = """
            .SH FILES
            .TP
            .I ~/.local/state/dmmshield
            Calibration backups and journals.
            .TP
            .I /etc/default/dmmshield\\-log
            The settings of dmmshield\\-log.service, which is off until it is enabled.
            .TP
            .I /var/lib/dmmshield\\-log
            That service's readings and calibration backups. Purging the package leaves them.
            """;

    private final StringBuilder roff = new StringBuilder();

    private ManPage() {}

    static String of(CommandSpec root) {
        ManPage page = new ManPage();
        page.write(root);
        return page.roff + FILES;
    }

    private void write(CommandSpec root) {
        String[] description = root.usageMessage().description();
        line(".TH " + root.name().toUpperCase(Locale.ROOT) + " 1 \"\" \"" + root.version()[0] + "\"");
        line(".nh\n.ad l\n.SH NAME");
        line(root.name() + " \\- " + escape(description[0]));
        line(".SH SYNOPSIS");
        text(synopsis(root));
        line(".SH DESCRIPTION");
        text(description);
        line(".SH COMMANDS");
        List<String> common = root.args().stream().map(ManPage::entry).toList();
        subcommands(root, common);
        line(".SH OPTIONS");
        root.args().stream().filter(arg -> !arg.hidden()).map(ManPage::entry).forEach(this::line);
        line(".SH EXIT STATUS");
        text(root.usageMessage().footer());
    }

    /** An option that means the same without a command is only named, so that its description stands once. */
    private void subcommands(CommandSpec parent, List<String> common) {
        parent.subcommands().values().forEach(subcommand -> {
            CommandSpec command = subcommand.getCommandSpec();
            line(".SS " + escape(synopsis(command)));
            text(command.usageMessage().description());
            if (!List.of(command.usageMessage().footer())
                    .equals(List.of(parent.usageMessage().footer()))) {
                line(".PP");
                text(command.usageMessage().footer());
            }
            List<String> shared = new ArrayList<>();
            for (ArgSpec arg : command.args().stream().filter(a -> !a.hidden()).toList()) {
                if (arg instanceof OptionSpec option && common.contains(entry(arg))) {
                    shared.add(option.longestName());
                } else {
                    line(entry(arg));
                }
            }
            line(".PP");
            text("As under OPTIONS: " + String.join(", ", shared) + ".");
            subcommands(command, common);
        });
    }

    private static String synopsis(CommandSpec command) {
        return new Help(command, Help.defaultColorScheme(Help.Ansi.OFF))
                .synopsis(0)
                .strip();
    }

    private static String entry(ArgSpec arg) {
        String names = arg instanceof OptionSpec option ? String.join(", ", option.names()) : "";
        String label = arg.arity().max() > 0 ? arg.paramLabel() : "";
        return ".TP\n\\fB" + escape(names) + "\\fR \\fI" + escape(label) + "\\fR\n" + prose(arg.description());
    }

    private void text(String... lines) {
        line(prose(lines));
    }

    private void line(String line) {
        roff.append(line).append('\n');
    }

    /** Picocli's texts are format strings. The leading escape keeps a full stop from starting a request. */
    private static String prose(String... lines) {
        return "\\&" + escape(String.join(" ", lines).replace("%n", " ").replace("%%", "%"));
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.strip()
                .replaceAll("\\s+", " ")
                .codePoints()
                .forEach(c -> escaped.append(
                        switch (c) {
                            case '\\' -> "\\e";
                            case '-' -> "\\-";
                            case '"' -> "\\(dq";
                            default -> c < 128 ? Character.toString(c) : String.format(Locale.ROOT, "\\[u%04X]", c);
                        }));
        return escaped.toString();
    }
}
