package org.dmmshield.standalone.log;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dmmshield.api.Meter;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.web.Permission;
import org.dmmshield.standalone.reading.ReadingOptions;
import org.dmmshield.standalone.reading.ReadingPrinter;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.shield.ShieldOptions;
import org.dmmshield.standalone.shield.SimulatedInput;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.standalone.terminal.Times;
import org.dmmshield.standalone.web.PanelOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The data logger. */
@Command(
        name = "log",
        description = {
            "Logs readings until Ctrl-C, for a time, or until a limit fails.",
            "With --http-port, the front panel shows them meanwhile."
        },
        customSynopsis = "${COMMAND-FULL-NAME} [OPTIONS]",
        footer = "%nExit code: 0 success, 3 a limit failed, 2 a wrong call or bad input, 1 any other failure.")
public final class LogCommand implements Callable<Integer> {
    private static final Duration PROGRESS_PERIOD = Duration.ofMillis(400);

    private final Terminal terminal;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec command;

    @Option(
            names = "--interval",
            paramLabel = "TIME",
            description = "From row to row, like 500ms, 10s, 1min, 4h or 7d; default: every reading.")
    private Optional<String> interval = Optional.empty();

    @Option(names = "--duration", paramLabel = "TIME", description = "Stop this long after the first reading.")
    private Optional<String> duration = Optional.empty();

    @Option(
            names = "--stop-at-limit",
            description = "Stop at the first reading beyond --low or --high, even between rows.")
    private boolean stopAtLimit;

    @Mixin
    private final LogOutputOptions output = new LogOutputOptions();

    @Mixin
    private final ReadingOptions readings = new ReadingOptions();

    @Mixin
    private final ShieldOptions shield = new ShieldOptions();

    @Mixin
    private final PanelOptions panel = new PanelOptions();

    public LogCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        Plan plan = plan();
        ZoneId zone = ZoneId.systemDefault();
        RowForm form =
                output.form(Optional.of(plan.readings().format()).filter(format -> given("--format")), plan.columns());
        Optional<FileNames> names = output.names(zone);
        panel.check();
        ProgressLine progress = ProgressLine.on(terminal);
        Logging logging;
        try (Session session = shield.open(
                terminal,
                SimulatedInput.steady(plan.readings().measurement().range())
                        .suiting(plan.readings().analysis()))) {
            plan.readings().requireAllowed(session);
            Timeline timeline = session.service(CalibrationStore.class).bus().timeline();
            if (given("--http-port")) {
                // To measure on another scale would switch what is across the probes, in the middle of the log.
                terminal.tell(
                        "Front panel: " + panel.serve(session, Permission.VIEW).address());
            }
            Rows rows = names.isPresent()
                    ? toFiles(names.get(), form, session, timeline, progress)
                    : toStandardOutput(form, progress);
            if (interval.isPresent() && plan.interval().compareTo(plan.readingTime()) < 0) {
                terminal.complain("A reading takes " + plan.readingTime().toMillis()
                        + " ms, which is longer than --interval. Every reading is logged.");
            }
            logging = new Logging(plan, form, rows, zone, terminal, progress);
            ReadingStream stream = session.atClose(logging.readings(session.service(Meter.class), timeline));
            session.atClose(logging);
            if (progress.isVisible()) {
                session.atClose(new Ticker(PROGRESS_PERIOD, logging::showProgress));
            }
            logging.run(stream);
        }
        return logging.exitCode();
    }

    private Plan plan() {
        ReadingPrinter wanted = readings.printer(Long.MAX_VALUE);
        if (stopAtLimit && wanted.analysis().limits().isEmpty()) {
            throw new BadInput("--stop-at-limit needs --low or --high.");
        }
        return new Plan(
                wanted,
                BadInput.check("--interval", () -> interval.map(Times::parse).orElse(Duration.ZERO)),
                BadInput.check("--duration", () -> duration.map(Times::parse)),
                stopAtLimit);
    }

    private static Rows toFiles(
            FileNames names, RowForm form, Session session, Timeline timeline, ProgressLine progress) {
        FileRows files = session.atClose(new FileRows(names, form, new LogFile.Disk() {}, progress::complain));
        files.start(timeline.now());
        session.atClose(new Ticker(FileRows.TICK, files::tick));
        return files;
    }

    private Rows toStandardOutput(RowForm form, ProgressLine progress) {
        boolean wanted = form.header().map(terminal::print).orElse(true);
        return (time, row) -> {
            progress.erase();
            return wanted && terminal.print(row);
        };
    }

    private boolean given(String option) {
        return command.commandLine().getParseResult().hasMatchedOption(option);
    }
}
