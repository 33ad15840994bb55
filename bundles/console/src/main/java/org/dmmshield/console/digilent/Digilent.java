package org.dmmshield.console.digilent;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.console.instrument.Client;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.Link;
import org.dmmshield.support.Texts;

/** Runs the commands of Digilent's terminal for one client. */
public final class Digilent {
    static final String UNKNOWN = "Unknown command. Try help.";

    private final Client client;
    private final Printer printer;
    private final CalibrationReplies calibration;
    private Optional<Readout> repeating = Optional.empty();
    private Optional<Repeater> repeater = Optional.empty();

    public Digilent(Client client, Link link) {
        this.client = client;
        printer = new Printer(client, link);
        calibration = new CalibrationReplies(client);
    }

    /** Returns whether a line is meant for this language. No SCPI header begins like that. */
    public static boolean claims(String line) {
        return line.regionMatches(true, 0, "DMM", 0, 3);
    }

    /** Returns a line for each command. */
    public static List<String> help() {
        return Arrays.stream(Verb.values()).map(Verb::help).toList();
    }

    public void execute(String line) throws IOException, InterruptedException {
        printer.echo(line);
        String[] words = (line + " ").split("\\s", 2);
        String argument = words[1].strip();
        try {
            run(Verb.parse(words[0], argument), argument, line);
        } catch (CommandRefusal | ShieldException | CalibrationException e) {
            printer.print("ERROR, " + e.getMessage());
        }
    }

    /** Answers a line that neither language knows. It gets no echo, since it may hold a mistyped code. */
    public void refuseUnknown() throws IOException {
        printer.print("ERROR, " + UNKNOWN);
    }

    /** Goes on with repeated measuring, if it is switched on. */
    public void resume() {
        repeater = repeating
                .filter(readout -> !client.refused().isUnread())
                .map(readout -> new Repeater(client, printer, readout));
        repeater.ifPresent(Repeater::start);
    }

    /** Holds repeated measuring, so that no value lands inside a reply. */
    public void pause() {
        repeater.ifPresent(Repeater::stop);
        repeater = Optional.empty();
    }

    private void run(Verb verb, String argument, String line)
            throws CommandRefusal, ShieldException, CalibrationException, IOException, InterruptedException {
        if (verb != Verb.DMMMeasureStop && verb.name().matches("DMM(Measure|Calib).*")) {
            client.refused().requireNone();
        }
        switch (verb) {
            case DMMConfig -> printer.print(configure(argument, "PASS", "FAIL, Missing valid configuration"));
            case DMMSetScale -> printer.print(configure(argument, "OK", "ERROR, Missing valid scale"));
            case DMMMeasureAvg -> {
                repeating = Optional.empty();
                measure(Readout.AVERAGE);
            }
            case DMMMeasureRep -> repeat(Readout.REPEATED, "OK, Measure repeated");
            case DMMMeasureRaw -> repeat(Readout.RAW, "OK, Measure raw");
            case DMMMeasureStop -> {
                repeating = Optional.empty();
                printer.print("OK, Stop repeated");
            }
            case DMMCalibZ -> printer.print(calibration.zero());
            case DMMCalibP -> printer.print(calibration.take(Point.POSITIVE, argument));
            case DMMCalibN -> printer.print(calibration.take(Point.NEGATIVE, argument));
            case DMMMeasureForCalibP -> printer.print(calibration.measure(Point.POSITIVE));
            case DMMMeasureForCalibN -> printer.print(calibration.measure(Point.NEGATIVE));
            case DMMFinalizeCalibP -> printer.print(calibration.reference(Point.POSITIVE, argument));
            case DMMFinalizeCalibN -> printer.print(calibration.reference(Point.NEGATIVE, argument));
            case DMMSaveEPROM -> printer.print(calibration.save());
            case DMMVerifyEPROM -> printer.print(calibration.verify());
            case DMMExportCalib ->
                printer.print(argument.isEmpty() ? calibration.export() : calibration.export(argument));
            case DMMImportCalib -> printer.print(calibration.importScale(argument, line));
            case DMMRestoreFactCalibs -> printer.print(calibration.restoreFactory());
            case DMMReadSerialNo -> printer.print(calibration.serial());
        }
    }

    private String configure(String name, String success, String failure) throws CommandRefusal, InterruptedException {
        Range range;
        try {
            range = Range.parse(name);
        } catch (IllegalArgumentException e) {
            return failure + ": " + Texts.quote(name);
        }
        client.configure(range);
        // Users take success to mean that the relays have moved, and only a reading moves them.
        return client.read(Measurement.of(range))
                .error()
                .map(error -> "ERROR, " + error)
                .orElse(success + ", Selected scale index is: "
                        + (range instanceof Scale fixed ? String.valueOf(fixed.index()) : "auto"));
    }

    /** The first value is part of the reply, so that a script gets one however soon it stops. */
    private void repeat(Readout readout, String acknowledgement) throws IOException, InterruptedException {
        repeating = Optional.of(readout);
        printer.print(acknowledgement);
        measure(readout);
    }

    private void measure(Readout readout) throws IOException, InterruptedException {
        printer.print(readout, client.read(readout.measurement(client)));
    }
}
