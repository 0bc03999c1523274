package dev.cocomo.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** What a release answered about its data, by path. */
record Answers(JsonNode byPath) {
    /** A later format has a later number, and the wording of messages is not promised. */
    private static final Pattern NOT_DATA =
            Pattern.compile("/(formatVersion|(estimate|projection)/warnings)$|/progress /notes$");

    /** These move with the date and the method. The points and hours behind them do not. */
    private static final Pattern FORECAST = Pattern.compile(
            "/(forecast[A-Z]\\w*|countByHealth|progress/(status|asOf|percentComplete|scopeGrowthPercent))$");

    /** A portfolio snapshot keeps its forecasts and ranges as they were. */
    private static final Pattern SNAPSHOT = Pattern.compile("^/portfolio/(snapshots|projects\\?snapshot=)");

    /** Worked out at each request, from whatever is then known of the model's error. */
    private static final Pattern RANGE = Pattern.compile("^/portfolio.*/(range|costRange|uncertainty)$");

    /** The schedule's bounds lacked an error of their own. They may only widen, and the staff is their quotient. */
    private static final Pattern SCHEDULE_BOUND =
            Pattern.compile("/estimate/interval/(low|high)/(scheduleMonths|staff)$");

    /** Worked out again from what is stored, perhaps in another order. */
    private static final Pattern DERIVED = Pattern.compile("^/portfolio|^/maintenance|/recalibration/");

    /** What renewing a forecast changes besides. The revisions before it are compared whole. */
    private static final Set<String> RENEWED = Set.of("revision", "change");

    private static final double ROUNDING = 1e-12;

    static Answers of(Path release) throws IOException {
        try (InputStream json = new GZIPInputStream(Files.newInputStream(release.resolve("answers.json.gz")))) {
            return new Answers(new ObjectMapper().readTree(json));
        }
    }

    List<String> paths() {
        return byPath.propertyStream().map(answer -> answer.getKey()).toList();
    }

    JsonNode at(String path) {
        return byPath.required(path);
    }

    /** Each recorded value that {@code present} has lost or changed. New fields are no loss. */
    List<String> lostIn(String path, JsonNode present) {
        List<String> losses = new ArrayList<>();
        compare(path + " ", at(path), withoutRenewals(path, present), losses);
        return losses;
    }

    private static void compare(String place, JsonNode was, JsonNode is, List<String> losses) {
        if (mayDiffer(place, was, is)) {
            return;
        }
        if (was.isObject() && is.isObject()) {
            was.propertyStream()
                    .filter(field -> !(RENEWED.contains(field.getKey()) && isRenewed(was, is)))
                    .forEach(field ->
                            compare(place + "/" + field.getKey(), field.getValue(), is.path(field.getKey()), losses));
        } else if (was.isArray() && is.isArray() && was.size() == is.size()) {
            for (int i = 0; i < was.size(); i++) {
                compare(place + "/" + i, was.get(i), is.get(i), losses);
            }
        } else if (!same(was, is, isLive(DERIVED, place) ? ROUNDING : 0)) {
            losses.add("%s was %.200s and is %.200s".formatted(place, was, is.isMissingNode() ? "gone" : is));
        }
    }

    private static boolean mayDiffer(String place, JsonNode was, JsonNode is) {
        return matches(NOT_DATA, place)
                || isLive(FORECAST, place)
                || isLive(RANGE, place)
                || widensTheSchedule(place, was, is)
                || followsARenewal(place, was, is);
    }

    private static boolean widensTheSchedule(String place, JsonNode was, JsonNode is) {
        boolean grows = place.endsWith("high/scheduleMonths") || place.endsWith("low/staff");
        return matches(SCHEDULE_BOUND, place) && is.isNumber() && grows == (is.asDouble() > was.asDouble());
    }

    private static JsonNode withoutRenewals(String path, JsonNode answer) {
        if (path.contains("/revisions?") && isRenewal(answer.at("/items/0/change"))) {
            ((ArrayNode) answer.path("items")).remove(0);
        }
        return answer;
    }

    /** A project's state says so. Its progress, and its row in the portfolio, only show the new forecast. */
    private static boolean isRenewed(JsonNode was, JsonNode is) {
        boolean forecast = is.path("progress").has("forecast") || isRenewal(is.path("change"));
        return forecast && is.path("revision").asLong() == was.path("revision").asLong() + 1;
    }

    private static boolean followsARenewal(String place, JsonNode was, JsonNode is) {
        return place.endsWith("/projectRevision") && is.asLong() == was.asLong() + 1;
    }

    private static boolean isRenewal(JsonNode change) {
        return change.path("summary").asText().equals("Renewed the forecast");
    }

    private static boolean isLive(Pattern kind, String place) {
        return matches(kind, place) && !matches(SNAPSHOT, place);
    }

    private static boolean matches(Pattern kind, String place) {
        return kind.matcher(place).find();
    }

    private static boolean same(JsonNode was, JsonNode is, double tolerance) {
        if (was.isNumber() && is.isNumber()) {
            return Math.abs(was.asDouble() - is.asDouble()) <= tolerance * Math.abs(was.asDouble());
        }
        return was.equals(is);
    }
}
