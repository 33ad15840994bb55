package org.dmmshield.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.stream.Collectors;

/** An asset's answer: one record for each channel, by its name. */
record Channels(Map<String, JsonObject> records) {
    static Channels of(JsonElement answer) {
        return new Channels(
                Json.objects(answer).collect(Collectors.toMap(each -> Json.text(each, "name"), each -> each)));
    }

    String text(String channel) {
        assertThat(flag(channel)).as("%s", records.get(channel)).isEqualTo("SUCCESS");
        return Json.text(records.get(channel), "value");
    }

    double number(String channel) {
        return Double.parseDouble(text(channel));
    }

    long time(String channel) {
        assertThat(flag(channel)).as("%s", records.get(channel)).isEqualTo("SUCCESS");
        return records.get(channel).get("timestamp").getAsLong();
    }

    String failure(String channel) {
        assertThat(flag(channel)).as("%s", records.get(channel)).isEqualTo("FAILURE");
        assertThat(records.get(channel).keySet()).doesNotContain("value");
        return Json.text(records.get(channel), "channelStatus", "exceptionMessage");
    }

    private String flag(String channel) {
        assertThat(records).containsKey(channel);
        return Json.text(records.get(channel), "channelStatus", "channelFlag");
    }
}
