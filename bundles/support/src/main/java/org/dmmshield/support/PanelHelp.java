package org.dmmshield.support;

/** What the forms say about the front panel. Kura's console shows their texts without links. */
public final class PanelHelp {
    public static final String ADDRESS =
            " For live readings and calibration, open the front panel at /services/dmmshield/ on this gateway.";

    private PanelHelp() {}
}
