package dev.cocomo.kit.listing;

import dev.cocomo.formats.json.Json;
import dev.cocomo.model.input.InvalidInputException;
import java.util.Base64;

/**
 * Where a row comes in an {@link Order}: by band, text, number and id. As a cursor it stays good while rows come and go.
 *
 * @param band always ascending, so that rows with no value come last in either direction
 */
public record Position(String band, String text, double number, String id) {

    public static Position parse(String cursor) {
        try {
            return Json.read(Base64.getUrlDecoder().decode(cursor), Position.class);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("after", "must be the value of next from the page before");
        }
    }

    public String cursor() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(Json.write(this));
    }
}
