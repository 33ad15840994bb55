package org.dmmshield.support;

/** A measuring setting that is refused. The message names its key; a front end with other names words its own. */
public final class BadSetting extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final MeasuringSetting setting;
    private final String reason;

    BadSetting(MeasuringSetting setting, String reason) {
        super(Settings.invalid(setting.key(), reason).getMessage());
        this.setting = setting;
        this.reason = reason;
    }

    public MeasuringSetting setting() {
        return setting;
    }

    public String reason() {
        return reason;
    }
}
