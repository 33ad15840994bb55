package org.dmmshield.standalone.output;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.Map;

/** One object on one line. */
public final class Json {
    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

    private Json() {}

    public static String line(Map<String, ?> fields) {
        return GSON.toJson(fields);
    }
}
