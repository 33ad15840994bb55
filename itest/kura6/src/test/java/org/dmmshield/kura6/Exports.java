package org.dmmshield.kura6;

import java.util.Map;

/** The versions of Kura's packages, where they differ from those of Kura 5.6, which the stand-in has. */
enum Exports {
    /** The oldest that the bundles admit, as in Kura 5.3 to 5.5. */
    KURA_5_3(Map.of(".channel", "1.2.0")),
    KURA_6_WITH_DRIVER_1(Map.of("", "1.8.0", ".channel", "1.4.0", ".crypto", "1.4.0", ".gpio", "1.2.0")),
    /** Its cloud packages are beyond our range, which is as if they were absent. */
    KURA_6_WITH_DRIVER_2(Map.of(
            "", "1.8.0",
            ".channel", "2.0.0",
            ".cloudconnection.message", "3.0.0",
            ".cloudconnection.request", "3.0.0",
            ".message", "3.0.0",
            ".core.configuration.metatype", "3.0.0",
            ".crypto", "2.0.0",
            ".driver", "2.0.0",
            ".gpio", "1.2.0"));

    private final Map<String, String> versions;

    Exports(Map<String, String> versions) {
        this.versions = versions;
    }

    /** Returns the stand-in's Export-Package header with these versions. */
    String applyTo(String header) {
        String changed = header;
        for (Map.Entry<String, String> version : versions.entrySet()) {
            String export = "org.eclipse.kura" + version.getKey() + ";version=\"";
            if (!changed.contains(export)) {
                throw new IllegalStateException("No " + export + " in " + header);
            }
            changed = changed.replaceFirst("(\\Q" + export + "\\E)[^\"]+", "$1" + version.getValue());
        }
        return changed;
    }
}
