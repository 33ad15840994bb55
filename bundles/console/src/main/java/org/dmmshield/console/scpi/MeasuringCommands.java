package org.dmmshield.console.scpi;

import java.util.Locale;
import java.util.Optional;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Range;
import org.dmmshield.api.Scale;
import org.dmmshield.console.instrument.Calculations;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.Setup;

/** Configuring a measurement. */
final class MeasuringCommands {
    private static final Bounds RESOLUTION = new Bounds(0, Calculations.LARGEST, 0);

    /** Of 5½ digits, the last is this many places after the first. */
    private static final int DECIMALS = 5;

    private MeasuringCommands() {}

    static void addTo(CommandTable table) {
        for (MeterFunction function : Functions.ALL) {
            String node = "[:SCALar]" + (":" + Functions.notation(function)).replace(":VOLTage", "[:VOLTage]");
            String parameters = " [range|AUTO[,resolution]]";
            table.command("CONFigure" + node + parameters, call -> call.client().configure(range(function, call)));
            table.command(
                    "MEASure" + node + "?" + parameters,
                    call -> ReadingCommands.deliverOwn(call.client().measure(range(function, call)), call));
        }
        table.query("CONFigure?", MeasuringCommands::configuration);
    }

    private static Range range(MeterFunction function, Invocation call) throws CommandRefusal {
        if (call.optional(1).isPresent()) {
            // Checked and then dropped: readings always have every digit.
            call.parameters().get(1).value(function.unit(), RESOLUTION);
        }
        Optional<Parameter> expected = call.optional(0).filter(range -> !range.is("AUTO") && !range.is("DEFault"));
        return expected.isPresent() ? Functions.scale(function, expected.get()) : Setup.defaultRange(function);
    }

    private static String configuration(Invocation call) {
        Scale scale = call.instrument().scale(call.setup().function());
        double resolution = Math.pow(10, Math.floor(Math.log10(scale.fullScale())) - DECIMALS);
        return String.format(
                Locale.ROOT, "%s %+.6E,%+.6E", Functions.name(scale.function()), scale.fullScale(), resolution);
    }
}
