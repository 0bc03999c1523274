package dev.cocomo.kit.http;

import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;

/** Reads request bodies that are not bound to a record. */
public final class Uploads {
    private Uploads() {}

    /** The whole body, or a refusal as soon as it passes the limit. */
    public static byte[] read(InputStream body, int mostBytes) {
        try {
            byte[] bytes = body.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw RefusedException.tooLarge("The body may be " + (mostBytes >> 20) + " MiB at most");
            }
            return bytes;
        } catch (IOException e) {
            throw new InvalidInputException("", "the upload broke off");
        }
    }
}
