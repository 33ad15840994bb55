package org.dmmshield.kura.form;

import org.dmmshield.api.board.Shield;
import org.dmmshield.support.PanelHelp;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The form of a simulated shield. {@link SimulatedBoardPlan} reads the values. */
@ObjectClassDefinition(
        id = SimulatedShield.PID,
        name = "Simulated DMM Shield",
        description = "A model of the board, for trying graphs without hardware. Its serial number starts with SIM."
                + PanelHelp.ADDRESS)
@interface SimulatedShieldForm {
    @AttributeDefinition(name = "Shield name", description = CommonSettings.NAME_HELP, required = false)
    String name();

    @AttributeDefinition(name = "Allowed functions", description = CommonSettings.FUNCTIONS_HELP)
    String functions() default "all";

    @AttributeDefinition(
            name = "On the probes",
            description =
                    "AC scales read a voltage or a current as its RMS value. As on a real board, the wrong current jack gives a wrong number.",
            options = {
                @Option(value = "VOLTAGE", label = "A voltage"),
                @Option(value = "RESISTANCE", label = "A resistance"),
                @Option(value = "CURRENT_MA_JACK", label = "A current through the mA jack"),
                @Option(value = "CURRENT_A_JACK", label = "A current through the A jack"),
                @Option(value = "OPEN", label = "Nothing")
            })
    String input() default "VOLTAGE";

    @AttributeDefinition(
            name = "Shape",
            description = "How the input moves around its level.",
            options = {
                @Option(value = "CONSTANT", label = "Constant"),
                @Option(value = "SINE", label = "Sine"),
                @Option(value = "RAMP", label = "Ramp")
            })
    String shape() default "CONSTANT";

    @AttributeDefinition(
            name = "Level",
            description = "The constant, or the middle of a sine or ramp: 3.3 V or 4.7k or 120 mA."
                    + " 5V+20mVrms is a steady level with AC on top.")
    String level() default "3.3";

    @AttributeDefinition(name = "Amplitude", description = "How far a sine or ramp goes to each side of the level.")
    String amplitude() default "1";

    @AttributeDefinition(
            name = "Period (seconds)",
            description = "One cycle of a sine or ramp.",
            min = "1",
            max = "86400")
    int period_seconds() default 60;

    @AttributeDefinition(
            name = "Wiring faults",
            description = "For trying how a graph copes with bad wires. Any of stuck:WIRE=0, stuck:WIRE=1,"
                    + " swap:WIRE,WIRE, no-5v and noise:RATE, with spaces between them.",
            required = false)
    String faults();

    @AttributeDefinition(
            name = "State folder",
            description = CommonSettings.STATE_HELP + " The simulated EEPROM lives there too.")
    String state_directory() default CommonSettings.DEFAULT_STATE_DIRECTORY;

    @AttributeDefinition(name = "Lead resistance", description = CommonSettings.LEADS_HELP)
    String lead_resistance() default "0.05";

    @AttributeDefinition(
            name = CommonSettings.INTERVAL_LABEL,
            description = CommonSettings.INTERVAL_HELP,
            required = false,
            min = "0",
            max = "" + Shield.MAX_CALIBRATION_DAYS)
    int calibration_interval_days() default 0;
}
