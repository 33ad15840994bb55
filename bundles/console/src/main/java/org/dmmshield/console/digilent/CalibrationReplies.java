package org.dmmshield.console.digilent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
import org.dmmshield.console.instrument.Calibrating;
import org.dmmshield.console.instrument.Client;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Instrument;
import org.dmmshield.console.instrument.Refusal;

/** Carries out Digilent's commands on the calibration, and words their replies. */
final class CalibrationReplies {
    private static final String DECIMAL = "([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)";
    private static final Pattern IMPORT = Pattern.compile("(\\d{1,9})\\s*+,\\s*+" + DECIMAL + "\\s*+,\\s*+" + DECIMAL);

    /** On scales up to this one, six decimals of an offset can cost a tenth of the accuracy. */
    private static final double DELICATE_FULL_SCALE = 0.005;

    private final Instrument instrument;
    private final Calibrating calibrating;

    CalibrationReplies(Client client) {
        instrument = client.instrument();
        calibrating = client.calibrating();
    }

    String zero() throws Refusal, ShieldException, CalibrationException, InterruptedException {
        Calibrating.Taken taken = calibrating.takeZero();
        return "OK, Calibration on zero done. Measured Value: " + outcome(taken);
    }

    String take(Point point, String reference)
            throws Refusal, ShieldException, CalibrationException, InterruptedException {
        return done(calibrating.take(point, parse(reference)));
    }

    String measure(Point point) throws Refusal, ShieldException, CalibrationException, InterruptedException {
        double measured = calibrating.measure(point);
        return "OK, Calibration " + name(point) + " measurement done. Measured Value: "
                + Values.show(measured, calibrating.scale());
    }

    String reference(Point point, String reference)
            throws Refusal, ShieldException, CalibrationException, InterruptedException {
        return done(calibrating.reference(point, parse(reference)));
    }

    List<String> save() throws Refusal, ShieldException, CalibrationException {
        SaveResult result = calibrating.store().save("", Progress.NONE);
        return warned(
                "OK, " + result.scales() + " calibrations written to EPROM",
                Stream.concat(result.warnings().stream(), calibrating.unfinished().stream()));
    }

    String verify() throws Refusal, ShieldException {
        List<String> problems = instrument.store().verify();
        return problems.isEmpty() ? "OK, EPROM Calibration data is verified" : "ERROR, " + String.join(" ", problems);
    }

    List<String> export() throws Refusal, ShieldException {
        Map<Scale, Coefficients> saved = instrument
                .store()
                .refresh()
                .user()
                .orElseThrow(() -> new Refusal(ErrorCode.NO_DATA, "The board's user calibration is blank or damaged."));
        List<String> lines = new ArrayList<>(List.of("OK, Calibration data is exported"));
        new TreeMap<>(saved)
                .forEach((scale, coefficients) ->
                        lines.add(String.format(Locale.ROOT, "%02d, %s", scale.index(), Values.show(coefficients))));
        return lines;
    }

    List<String> importScale(String argument, String line) throws Refusal, ShieldException {
        CalibrationStore store = calibrating.store();
        Matcher parts = IMPORT.matcher(argument);
        if (!parts.matches()) {
            throw new Refusal(ErrorCode.SYNTAX, "Give an index and two numbers, such as 8, 0.01, -0.002.");
        }
        Scale scale = scaleAt(Integer.parseInt(parts.group(1)));
        Coefficients given = coefficients(parts.group(2), parts.group(3));
        Calibration present = store.refresh();
        // An export that comes home must not lose the digits that it did not show.
        Optional<Coefficients> exact = Stream.concat(
                        present.user().stream().map(block -> block.get(scale)), Stream.of(present.coefficients(scale)))
                .filter(known -> exported(known).equals(given))
                .findFirst();
        store.apply(Map.of(scale, exact.orElse(given)));
        boolean coarse = exact.isEmpty() && exported(given).equals(given) && scale.fullScale() <= DELICATE_FULL_SCALE;
        return warned(
                "OK, Received command: " + line,
                coarse ? Stream.of("Six decimals may have cost " + scale + " its accuracy.") : Stream.empty());
    }

    List<String> restoreFactory() throws Refusal, ShieldException, CalibrationException {
        SaveResult result = calibrating.store().restoreFactory(Progress.NONE);
        return warned("OK, Calibration data restored from FACTORY EPROM", result.warnings().stream());
    }

    String serial() throws Refusal, ShieldException {
        return instrument
                .store()
                .refresh()
                .serial()
                .map(serial -> "OK, SerialNo = \"" + serial + '"')
                .orElse("ERROR, The board's serial number is blank or damaged.");
    }

    private double parse(String reference) throws Refusal {
        calibrating.requireUnlocked();
        return Values.reference(reference, calibrating.scale());
    }

    private static String done(Calibrating.Taken taken) {
        return "OK, Calibration on " + name(taken.point().point()) + " done. Reference: "
                + Values.show(taken.point().reference(), taken.scale()) + ", Measured: " + outcome(taken);
    }

    private static String outcome(Calibrating.Taken taken) {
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
        return Stream.concat(Stream.of(reply), warnings.map(warning -> "WARNING, " + warning))
                .toList();
    }

    private static Scale scaleAt(int index) throws Refusal {
        return Arrays.stream(Scale.values())
                .filter(scale -> scale.index() == index)
                .findFirst()
                .orElseThrow(() -> new Refusal(ErrorCode.OUT_OF_RANGE, "Invalid scale index"));
    }

    private static Coefficients coefficients(String mult, String add) throws Refusal {
        try {
            return new Coefficients(Float.parseFloat(mult), Float.parseFloat(add));
        } catch (IllegalArgumentException e) {
            throw new Refusal(ErrorCode.OUT_OF_RANGE, "A coefficient is too large.");
        }
    }

    private static Coefficients exported(Coefficients exact) {
        return new Coefficients(
                Float.parseFloat(Values.decimals(exact.mult(), 6)), Float.parseFloat(Values.decimals(exact.add(), 6)));
    }
}
