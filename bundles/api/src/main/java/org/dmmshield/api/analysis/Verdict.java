package org.dmmshield.api.analysis;

/** Where a reading lies, against its limits. */
public enum Verdict {
    PASS,
    LOW,
    HIGH
}
