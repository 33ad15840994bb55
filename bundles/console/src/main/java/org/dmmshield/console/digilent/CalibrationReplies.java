package org.dmmshield.console.digilent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveResult;
import org.dmmshield.console.instrument.Client;
import org.dmmshield.console.instrument.ClientCalibration;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Instrument;
import org.dmmshield.support.PrintedCoefficients;

/** Carries out Digilent's commands on the calibration, and words their replies. */
final class CalibrationReplies {
    private static final String WARNING = "WARNING, ";
    private static final String DECIMAL = "([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)";
    private static final Pattern IMPORT = Pattern.compile("(\\d{1,9})\\s*+,\\s*+" + DECIMAL + "\\s*+,\\s*+" + DECIMAL);

    /** On scales up to this one, six decimals of an offset can cost a tenth of the accuracy. */
    private static final double DELICATE_FULL_SCALE = 0.005;

    private final Instrument instrument;
    private final ClientCalibration calibrating;

    /** The last warning of each scale's gain. A save does not repeat it, so that its reply stays Digilent's. */
    private final Map<Scale, List<String>> told = new EnumMap<>(Scale.class);

    CalibrationReplies(Client client) {
        instrument = client.instrument();
        calibrating = client.calibrating();
    }

    List<String> zero() throws CommandRefusal, ShieldException, CalibrationException, InterruptedException {
        ClientCalibration.Taken taken = calibrating.takeZero();
        return warned(
                "OK, Calibration on zero done. Measured Value: " + outcome(taken),
                tell(taken.scale(), taken.warnings()));
    }

    List<String> take(Point point, String reference)
            throws CommandRefusal, ShieldException, CalibrationException, InterruptedException {
        return done(calibrating.take(point, parse(reference)));
    }

    String measure(Point point) throws CommandRefusal, ShieldException, CalibrationException, InterruptedException {
        double measured = calibrating.measure(point);
        return "OK, Calibration " + name(point) + " measurement done. Measured Value: "
                + Values.show(measured, calibrating.scale());
    }

    List<String> reference(Point point, String reference)
            throws CommandRefusal, ShieldException, CalibrationException, InterruptedException {
        return done(calibrating.reference(point, parse(reference)));
    }

    List<String> save() throws CommandRefusal, ShieldException, CalibrationException {
        SaveResult result = calibrating.store().save("", Progress.NONE);
        List<String> news = result.warnings().stream()
                .filter(warning -> told.values().stream().noneMatch(said -> said.contains(warning)))
                .toList();
        told.clear();
        return warned(
                "OK, " + result.scales() + " calibrations written to EPROM",
                Stream.concat(news.stream(), calibrating.unfinished().stream()));
    }

    String verify() throws CommandRefusal, ShieldException {
        List<String> problems = instrument.store().verify();
        return problems.isEmpty() ? "OK, EPROM Calibration data is verified" : "ERROR, " + String.join(" ", problems);
    }

    List<String> export() throws CommandRefusal, ShieldException {
        Calibration board = withUserBlock();
        List<String> lines = new ArrayList<>(List.of("OK, Calibration data is exported"));
        Arrays.stream(Scale.values()).forEach(scale -> lines.add(row(board, scale)));
        board.damagedScales().stream().sorted().forEach(scale -> lines.add(WARNING + damage(scale)));
        return lines;
    }

    /** Replies as the Arduino library does, but with every minus sign. */
    List<String> export(String index) throws CommandRefusal, ShieldException {
        Scale scale = scaleAt(index);
        Calibration board = withUserBlock();
        return warned(
                "Exported calibration data: " + row(board, scale),
                Stream.of(scale).filter(board.damagedScales()::contains).map(CalibrationReplies::damage));
    }

    List<String> importScale(String argument, String line) throws CommandRefusal, ShieldException {
        CalibrationStore store = calibrating.store();
        Matcher parts = IMPORT.matcher(argument);
        if (!parts.matches()) {
            throw new CommandRefusal(ErrorCode.SYNTAX, "Give an index and two numbers, such as 8, 0.01, -0.002.");
        }
        Scale scale = scaleAt(parts.group(1));
        Coefficients given = coefficients(parts.group(2), parts.group(3));
        PrintedCoefficients printed = new PrintedCoefficients(scale, given, store.refresh());
        Optional<String> lostSign = printed.lostSign();
        if (lostSign.isPresent()) {
            throw new CommandRefusal(
                    ErrorCode.ILLEGAL_VALUE, lostSign.get() + " CAL:COEF takes any coefficients as they are.");
        }
        // An export that comes home must not lose the digits that it did not show.
        Optional<Coefficients> exact = printed.exact();
        List<String> warnings = new ArrayList<>();
        if (exact.isEmpty() && exported(given).equals(given) && scale.fullScale() <= DELICATE_FULL_SCALE) {
            warnings.add("Six decimals may have cost " + scale + " its accuracy.");
        }
        tell(scale, calibrating.apply(scale, exact.orElse(given))).forEach(warnings::add);
        return warned("OK, Received command: " + line, warnings.stream());
    }

    List<String> restoreFactory() throws CommandRefusal, ShieldException, CalibrationException {
        SaveResult result = calibrating.store().restoreFactory(Progress.NONE);
        return warned("OK, Calibration data restored from FACTORY EPROM", result.warnings().stream());
    }

    String serial() throws CommandRefusal, ShieldException {
        return instrument
                .store()
                .refresh()
                .serial()
                .map(serial -> "OK, SerialNo = \"" + serial + '"')
                .orElse("ERROR, The board's serial number is blank or damaged.");
    }

    private Calibration withUserBlock() throws CommandRefusal, ShieldException {
        Calibration board = instrument.store().refresh();
        if (board.user().isEmpty()) {
            throw new CommandRefusal(ErrorCode.NO_DATA, "The board's user calibration is blank or damaged.");
        }
        return board;
    }

    private static String row(Calibration board, Scale scale) {
        return String.format(Locale.ROOT, "%02d, %s", scale.index(), Values.show(board.saved(scale)));
    }

    private static String damage(Scale scale) {
        return "The user calibration of " + scale + " is damaged, so its row is the factory's, or zeros.";
    }

    private Stream<String> tell(Scale scale, List<String> gainWarnings) {
        told.put(scale, gainWarnings);
        return gainWarnings.stream();
    }

    private double parse(String reference) throws CommandRefusal {
        calibrating.requireUnlocked();
        return Values.reference(reference, calibrating.scale());
    }

    private List<String> done(ClientCalibration.Taken taken) {
        return warned(
                "OK, Calibration on " + name(taken.point().point()) + " done. Reference: "
                        + Values.show(taken.point().reference(), taken.scale()) + ", Measured: " + outcome(taken),
                tell(taken.scale(), taken.warnings()));
    }

    private static String outcome(ClientCalibration.Taken taken) {
        return Values.show(taken.point().measured(), taken.scale()) + ", Dispersion: "
                + Values.decimals(100 * taken.point().dispersion(), 2) + "%"
                + taken.coefficients()
                        .map(fitted -> ", Coeff: " + Values.show(fitted))
                        .orElse("");
    }

    private static String name(Point point) {
        return point.name().toLowerCase(Locale.ROOT);
    }

    private static List<String> warned(String reply, Stream<String> warnings) {
        return Stream.concat(Stream.of(reply), warnings.map(warning -> WARNING + warning))
                .toList();
    }

    private static Scale scaleAt(String index) throws CommandRefusal {
        return Arrays.stream(Scale.values())
                .filter(scale -> index.matches("0*" + scale.index()))
                .findFirst()
                .orElseThrow(() -> new CommandRefusal(ErrorCode.OUT_OF_RANGE, "Invalid scale index"));
    }

    private static Coefficients coefficients(String mult, String add) throws CommandRefusal {
        try {
            return new Coefficients(Float.parseFloat(mult), Float.parseFloat(add));
        } catch (IllegalArgumentException e) {
            throw new CommandRefusal(ErrorCode.OUT_OF_RANGE, "A coefficient is too large.");
        }
    }

    private static Coefficients exported(Coefficients exact) {
        return new Coefficients(
                Float.parseFloat(Values.decimals(exact.mult(), 6)), Float.parseFloat(Values.decimals(exact.add(), 6)));
    }
}
