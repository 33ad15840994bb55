package org.dmmshield.simulator;

/** The way from the mA jack to COM: the fuse, and then the shunt that RLI chooses. */
final class CurrentJack {
    // The shunts follow from the factors of the current scales. The other two are usual values for such parts.
    private static final double MILLIAMP_SHUNT_OHMS = 1;
    private static final double MICROAMP_SHUNT_OHMS = 100;
    private static final double FUSE_AND_LEAD_OHMS = 0.8;
    private static final double PTC_OHMS = 15;

    private boolean blown;

    void blowFuse() {
        blown = true;
    }

    boolean conducts() {
        return !blown;
    }

    double ohms(boolean rliPulled) {
        double shunt = rliPulled ? PTC_OHMS + MICROAMP_SHUNT_OHMS : MILLIAMP_SHUNT_OHMS;
        return blown ? Double.POSITIVE_INFINITY : FUSE_AND_LEAD_OHMS + shunt;
    }
}
