package org.dmmshield.panel;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/** Builds a JSON object. As in a reading, a field with nothing to say is left out. */
final class Json {
    private final JsonObject object = new JsonObject();

    static Json of(Map<?, ?> fields) {
        Json json = new Json();
        fields.forEach((key, field) -> json.with(key.toString(), field));
        return json;
    }

    /** Takes a number, a boolean, another {@code Json}, a map, a collection or an optional of those, or anything else as text. */
    Json with(String key, Object value) {
        if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> with(key, present));
        } else {
            object.add(key, element(value));
        }
        return this;
    }

    @Override
    public String toString() {
        return object.toString();
    }

    private static JsonElement element(Object value) {
        if (value instanceof Json nested) {
            return nested.object;
        }
        if (value instanceof Map<?, ?> fields) {
            return of(fields).object;
        }
        if (value instanceof Collection<?> items) {
            JsonArray array = new JsonArray();
            items.forEach(item -> array.add(element(item)));
            return array;
        }
        if (value instanceof Number number) {
            return new JsonPrimitive(number);
        }
        return value instanceof Boolean flag ? new JsonPrimitive(flag) : new JsonPrimitive(value.toString());
    }
}
