package org.dmmshield.api.web;

/** What a caller of the {@link Panel} may do. Each includes those before it. */
public enum Permission {
    /** See readings, users and the calibration. */
    VIEW,
    /** Measure, and change what is on a simulated shield's probes. */
    CONTROL,
    /** Change the calibration. */
    CALIBRATE
}
