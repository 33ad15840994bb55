package org.dmmshield.kura.console;

import org.dmmshield.api.console.ServerSettings;
import org.dmmshield.support.MeasuringKeys;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The form of a TCP console. {@link ConsoleSettings} reads the values. */
@ObjectClassDefinition(
        id = TcpConsole.PID,
        name = "DMM Shield TCP Console",
        description =
                "SCPI and the Digilent commands on a TCP port, for PyVISA and the like. Whoever reaches the port can measure and switch scales; nothing is encrypted.")
@interface TcpConsoleForm {
    @AttributeDefinition(name = "Enabled", description = "No port is opened until this is true.")
    boolean enabled() default false;

    @AttributeDefinition(name = "Shield", description = MeasuringKeys.SHIELD_HELP, required = false)
    String shield();

    @AttributeDefinition(
            name = "Address",
            description =
                    "The IP address to listen on. 127.0.0.1 admits only programs on the gateway; 0.0.0.0 admits every network that the firewall does.")
    String address() default ConsoleSettings.LOOPBACK;

    @AttributeDefinition(name = "Port", description = "5025 is usual for SCPI.", min = "1", max = "65535")
    int port() default ServerSettings.DEFAULT_PORT;

    @AttributeDefinition(
            name = "Calibration code",
            description = "4 to 64 characters that unlock calibration for a connection. Without one, it stays locked.",
            type = AttributeType.PASSWORD,
            required = false)
    String calibration_code();

    @AttributeDefinition(
            name = "Emulated identity",
            description =
                    "The answer of another meter to *IDN?, for clients such as sigrok that know only certain meters.",
            required = false)
    String identity();

    @AttributeDefinition(
            name = "Idle time (seconds)",
            description =
                    "A connection that sends nothing for this long is closed. 0 is no limit, and so is 600, the default of earlier versions: for ten minutes, enter 601.",
            min = "0",
            max = "604800")
    int idle_seconds() default 0;
}
