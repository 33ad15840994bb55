package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.dmmshield.api.Scale;
import org.dmmshield.standalone.calibration.CalibrationCommands;
import org.dmmshield.standalone.check.CheckCommand;
import org.dmmshield.standalone.console.ConsoleCommand;
import org.dmmshield.standalone.console.ServeCommand;
import org.dmmshield.standalone.log.LogCommand;
import org.dmmshield.standalone.output.Format;
import org.dmmshield.standalone.reading.LiveCommand;
import org.dmmshield.standalone.reading.ReadCommand;
import org.dmmshield.standalone.shield.ShieldOptions;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.standalone.terminal.Warnings;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns its outcome into a message and an exit code. */
public final class Main {
    private static final char UNDECODABLE = '\uFFFD';

    private Main() {}

    public static void main(String[] args) {
        // For the libraries' messages. Equinox does not start in Locale.ROOT.
        Locale.setDefault(Locale.ENGLISH);
        // System.out would hide a failed write.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        System.exit(run(new Terminal(System.in, out, System.err, System.getenv()), args));
    }

    /** Runs a command to its end, and returns the exit code. */
    static int run(Terminal terminal, String... args) {
        CommandLine commands = commands(terminal);
        Warnings warnings = Warnings.showOn(terminal);
        try {
            return commands.execute(args);
        } finally {
            warnings.close();
        }
    }

    /** Returns every command, with its options. */
    static CommandLine commands(Terminal terminal) {
        return new CommandLine(new LiveCommand(terminal))
                .addSubcommand(new ReadCommand(terminal))
                .addSubcommand(new LogCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(CalibrationCommands.create(terminal))
                .addSubcommand(new ConsoleCommand(terminal))
                .addSubcommand(new ServeCommand(terminal))
                .registerConverter(Scale.class, explained(Scale::parse))
                .registerConverter(Format.class, choiceOf(Format.values()))
                .registerConverter(ShieldOptions.Kind.class, choiceOf(ShieldOptions.Kind.values()))
                .registerConverter(Long.class, wholeNumber(Long::valueOf))
                .registerConverter(Integer.class, wholeNumber(Integer::valueOf))
                .registerConverter(int.class, wholeNumber(Integer::valueOf))
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler((refusal, unused) -> refuse(terminal, refusal))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(terminal, failure));
    }

    private static int execute(ParseResult call) {
        CommandLine root = call.commandSpec().commandLine();
        if (call.originalArgs().stream().anyMatch(arg -> arg.indexOf(UNDECODABLE) >= 0)) {
            throw new ParameterException(
                    root, "An argument is not text in this locale. Use UTF-8, with LC_ALL=C.UTF-8, or plain ASCII.");
        }
        // They would be ignored, and "--shield gpio read" would read the simulator.
        if (call.hasSubcommand() && call.matchedOptions().stream().anyMatch(o -> !o.usageHelp() && !o.versionHelp())) {
            throw new ParameterException(
                    root,
                    "Options go after the command, here after \""
                            + call.subcommand().commandSpec().name() + "\".");
        }
        return new RunLast().execute(call);
    }

    private static int refuse(Terminal terminal, ParameterException refusal) {
        Set<String> commands = refusal.getCommandLine().getSubcommands().keySet();
        if (refusal instanceof UnmatchedArgumentException stray && !stray.isUnknownOption() && !commands.isEmpty()) {
            terminal.complain(Texts.quote(stray.getUnmatched().get(0)) + " is not a command. The choices are: "
                    + String.join(", ", commands) + ".");
        } else {
            terminal.complain(String.valueOf(refusal.getMessage()));
        }
        terminal.tell("Try \"" + refusal.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return ExitCode.USAGE;
    }

    private static int fail(Terminal terminal, Exception failure) {
        boolean explained = failure instanceof BadInput || failure instanceof Failure;
        terminal.complain(explained ? String.valueOf(failure.getMessage()) : "Unexpected " + failure);
        return failure instanceof BadInput ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    private static <T> ITypeConverter<T> choiceOf(T[] choices) {
        return explained(text -> Settings.oneOf(text, List.of(choices)));
    }

    private static <T> ITypeConverter<T> wholeNumber(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException(Texts.quote(text) + " is not a whole number, or is too large.");
            }
        };
    }

    /** Shows a parser's own message, without the name of its exception. */
    private static <T> ITypeConverter<T> explained(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }
}
