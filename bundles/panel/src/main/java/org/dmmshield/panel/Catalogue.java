package org.dmmshield.panel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Jack;
import org.dmmshield.api.Range;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Sensor;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.support.Display;
import org.dmmshield.support.Guidance;
import org.dmmshield.support.MeasuringSetting;
import org.dmmshield.support.Sensors;

/** What the page must know of the ranges and sensors, so that it shows values and gives guidance as every other interface does. */
final class Catalogue {
    private Catalogue() {}

    static Json toJson() {
        return new Json()
                .with("rates", Arrays.stream(Rate.values()).map(Rate::perSecond).toList())
                .with("ranges", Range.choices().stream().map(Catalogue::range).toList())
                .with(
                        "sensors",
                        new Json()
                                .with("sensor", setting(MeasuringSetting.SENSOR))
                                .with("leads", setting(MeasuringSetting.LEADS))
                                .with("examples", List.of(Sensors.EXAMPLES.split(", | or ", -1))));
    }

    static Json sensor(Sensor sensor) {
        return new Json()
                .with("name", sensor)
                .with("leads", sensor.leads())
                .with("unit", sensor.unit())
                .with(
                        "ranges",
                        Range.choices().stream()
                                .filter(sensor::accepts)
                                .map(Range::name)
                                .toList());
    }

    private static Json setting(MeasuringSetting setting) {
        return new Json().with("label", setting.label()).with("help", setting.help());
    }

    private static Json range(Range range) {
        Jack jack = range.scales().get(0).jack();
        return new Json()
                .with("name", range.name())
                .with("function", range.function())
                .with("unit", range.unit().symbol())
                .with("jack", jack)
                .with("jackName", Guidance.jack(jack))
                .with("scale", range instanceof Scale scale ? scale(scale) : Optional.empty());
    }

    private static Json scale(Scale scale) {
        return new Json()
                .with("fullScale", scale.fullScale())
                .with("shownUnit", Display.unit(scale))
                .with("exponent", Display.prefixPower(scale))
                .with("decimals", Display.decimals(scale))
                .with(
                        "points",
                        Point.of(scale).stream()
                                .map(point -> new Json()
                                        .with("point", point)
                                        .with("connect", Guidance.connect(scale, point))
                                        .with("suggestion", Guidance.suggestion(scale, point)))
                                .toList());
    }
}
