package org.dmmshield.live;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Short ways through Gson's trees. */
final class Json {
    private Json() {}

    /** Returns the objects in an array. */
    static Stream<JsonObject> objects(JsonElement array) {
        return StreamSupport.stream(array.getAsJsonArray().spliterator(), false).map(JsonElement::getAsJsonObject);
    }

    /** Returns the objects in an array member, which Kura may leave out when it is empty. */
    static Stream<JsonObject> objects(JsonElement parent, String member) {
        return Stream.ofNullable(parent.getAsJsonObject().get(member)).flatMap(Json::objects);
    }

    /** Returns the text at the end of a path of members, or an empty one. */
    static String text(JsonElement parent, String... path) {
        Optional<JsonElement> found = Optional.of(parent);
        for (String member : path) {
            found = found.map(element -> element.getAsJsonObject().get(member));
        }
        return found.map(JsonElement::getAsString).orElse("");
    }
}
