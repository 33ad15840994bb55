package org.eclipse.kura.core.configuration.metatype;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Its fields are protected, as Kura's are; only the getters that tests need are here. */
public class Tad {
    protected final List<Toption> option = new ArrayList<>();
    protected @Nullable String id;
    protected @Nullable String name;
    protected @Nullable String description;
    protected @Nullable Tscalar type;
    protected @Nullable Boolean required;
    protected @Nullable String min;
    protected @Nullable String max;
    private @Nullable String defaultValue;

    public @Nullable String getId() {
        return id;
    }

    public void setId(String text) {
        id = text;
    }

    public void setName(String text) {
        name = text;
    }

    public void setDescription(String text) {
        description = text;
    }

    public void setType(Tscalar scalar) {
        type = scalar;
    }

    public void setRequired(Boolean flag) {
        required = flag;
    }

    public void setMin(String text) {
        min = text;
    }

    public void setMax(String text) {
        max = text;
    }

    public @Nullable String getDefault() {
        return defaultValue;
    }

    public void setDefault(String text) {
        defaultValue = text;
    }

    public List<Toption> getOption() {
        return option;
    }

    /** Adds one, despite its name. */
    public void setOption(Toption choice) {
        option.add(choice);
    }
}
