package org.dmmshield.calibration;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.api.calibration.SaveReport;
import org.dmmshield.support.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One caller's lines in Kura's audit log. They have the form of Kura's own: context, service, outcome, message. */
record AuditLog(String shield, Caller caller) {
    private static final Logger LOG = LoggerFactory.getLogger("AuditLogger");

    /** No switch: its helper class would be loaded late, which fails once the bundle has been updated under a save. */
    static String action(SaveReport.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    void success(String action, Collection<Scale> scales, String outcome) {
        LOG.info("{}", line("Success", action, scales, outcome));
    }

    void failure(String action, Collection<Scale> scales, String reason) {
        LOG.warn("{}", line("Failure", action, scales, reason));
    }

    private String line(String result, String action, Collection<Scale> scales, String detail) {
        String names = scales.stream().sorted().map(Scale::name).collect(Collectors.joining(" "));
        return Texts.oneLine("{entrypoint=" + value(caller.via())
                + caller.name().map(name -> ", identity=" + value(name)).orElse("")
                + caller.address().map(address -> ", ip=" + value(address)).orElse("")
                + "} DMM Shield - " + result + " - Calibration " + action + " on shield " + Texts.quote(shield)
                + ", scales [" + names + "]: " + detail);
    }

    /** A caller's text must not pass for another key. */
    private static String value(String text) {
        return text.replaceAll("[{}=]", "_");
    }
}
