package org.dmmshield.console.scpi;

import java.util.Optional;
import org.dmmshield.api.Range;
import org.dmmshield.api.Sensor;
import org.dmmshield.api.Unit;
import org.dmmshield.console.instrument.Ascii;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Setup;
import org.dmmshield.support.BadSetting;
import org.dmmshield.support.MeasuringPlan;
import org.dmmshield.support.MeasuringSetting;
import org.dmmshield.support.Texts;

/** Any sensor, written as in the other front ends. */
final class SensorCommands {
    private static final String NONE = "NONE";

    private SensorCommands() {}

    static void addTo(CommandTable table) {
        table.command("CONFigure:SENSor \"sensor\"|NONE", SensorCommands::configure);
        table.query(
                "CONFigure:SENSor?",
                call -> Ascii.quoted(call.setup().sensor().map(Sensor::toString).orElse(NONE)));
        table.query("CONFigure:SENSor:UNIT?", call -> Ascii.quoted(call.setup().unit()));
        table.command("CONFigure:SENSor:LEADs ohms", call -> {
            String ohms = Double.toString(call.first().value(Unit.OHM));
            Setup before = call.setup();
            Optional<Sensor> sensor = apply(MeasuringSetting.LEADS, ohms, before, ErrorCode.CONFLICT);
            call.client().change(setup -> setup.sensor().equals(before.sensor()) ? setup.withSensor(sensor) : setup);
        });
        table.query(
                "CONFigure:SENSor:LEADs?",
                call -> call.setup().sensor().map(Sensor::leads).orElse(0.0));
    }

    /** Refuses a range that cannot read the sensor in use. The temperature function has its own range. */
    static void requireFit(Range range, Invocation call) throws CommandRefusal {
        if (!call.setup().thermometer().selected()) {
            apply(MeasuringSetting.SCALE, range.name(), call.setup(), ErrorCode.CONFLICT);
        }
    }

    private static void configure(Invocation call) throws CommandRefusal {
        String text = call.first().string();
        if (text.strip().equalsIgnoreCase(NONE)) {
            call.client().change(setup -> setup.withSensor(Optional.empty()));
        } else {
            Setup bare = call.setup().withSensor(Optional.empty());
            Optional<Sensor> sensor = apply(MeasuringSetting.SENSOR, text, bare, ErrorCode.ILLEGAL_VALUE);
            call.client().configure(sensor.orElseThrow().fittingRange(), setup -> setup.withSensor(sensor));
        }
    }

    /** Returns the sensor that a setting leaves. Like every refusal, this one does not quote the parameter. */
    private static Optional<Sensor> apply(MeasuringSetting setting, String text, Setup setup, ErrorCode code)
            throws CommandRefusal {
        try {
            return setting.apply(new MeasuringPlan(setup.measurement(), setup.analysis()), text)
                    .analysis()
                    .sensor();
        } catch (BadSetting e) {
            throw new CommandRefusal(code, e.reason().replace(Texts.quote(text.strip()), "This"));
        }
    }
}
