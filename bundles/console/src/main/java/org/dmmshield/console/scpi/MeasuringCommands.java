package org.dmmshield.console.scpi;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Range;
import org.dmmshield.api.Scale;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.Setup;

/** Configuring a measurement. */
final class MeasuringCommands {
    private MeasuringCommands() {}

    static void addTo(CommandTable table) {
        for (MeterFunction function : Functions.ALL) {
            String node = "[:SCALar]" + (":" + Functions.notation(function)).replace(":VOLTage", "[:VOLTage]");
            String parameters = " [range|AUTO[,resolution]]";
            table.command("CONFigure" + node + parameters, call -> {
                Range range = range(function, call);
                call.client().configure(range, resolution(range, call));
            });
            table.command("MEASure" + node + "?" + parameters, call -> {
                Range range = range(function, call);
                measure(range, resolution(range, call), call);
            });
        }
        table.query("CONFigure?", MeasuringCommands::configuration);
    }

    static void measure(Range range, UnaryOperator<Setup> details, Invocation call)
            throws CommandRefusal, IOException, InterruptedException {
        ReadingCommands.deliverOwn(call.client().measure(range, details), call);
    }

    private static Range range(MeterFunction function, Invocation call) throws CommandRefusal {
        Optional<Parameter> expected = call.optional(0).filter(range -> !range.is("AUTO") && !range.is("DEFault"));
        return expected.isPresent() ? Functions.scale(function, expected.get()) : Setup.defaultRange(function);
    }

    private static UnaryOperator<Setup> resolution(Range range, Invocation call) throws CommandRefusal {
        Optional<Parameter> given = call.optional(1);
        Resolution resolution = given.isPresent() ? Resolution.of(given.get(), range) : Resolution.DEFAULT;
        return setup -> resolution.applyTo(setup, range.function());
    }

    private static String configuration(Invocation call) {
        Setup setup = call.setup();
        if (setup.thermometer().selected()) {
            return TemperatureCommands.configuration(setup.thermometer());
        }
        Scale scale = call.instrument().scale(setup.function());
        return String.format(
                Locale.ROOT,
                "%s %+.6E,%+.6E",
                Functions.name(scale.function()),
                scale.fullScale(),
                Resolution.inEffect(setup, scale));
    }
}
