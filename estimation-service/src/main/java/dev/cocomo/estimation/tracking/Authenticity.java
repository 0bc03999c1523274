package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.formats.tracker.Tracker;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Checks that a delivery comes from the tracker, on its raw bytes and in constant time. */
final class Authenticity {
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);
    private static final String SIGNING_KEY_PREFIX = "whsec_";

    private final String secret;
    private final Function<String, @Nullable String> headers;
    private final byte[] body;

    Authenticity(String secret, Function<String, @Nullable String> headers, byte[] body) {
        this.secret = secret;
        this.headers = headers;
        this.body = body;
    }

    /** The scheme follows from the connection and never from the request, where one header means different things. */
    boolean isFrom(Tracker tracker, Instant now) {
        return switch (tracker) {
            case GITHUB -> isSigned("X-Hub-Signature-256");
            case JIRA -> isSigned("X-Hub-Signature") || hasPassword();
            case GITLAB -> same(secret, header("X-Gitlab-Token")) || hasStandardSignature(now);
            case AZURE_DEVOPS -> hasPassword();
            case LINEAR, TABLE -> false;
        };
    }

    private boolean isSigned(String header) {
        String expected = "sha256=" + HexFormat.of().formatHex(hmac(secret.getBytes(UTF_8), ""));
        return same(expected, header(header).toLowerCase(Locale.ROOT));
    }

    /** Basic authentication with the secret as the password and any user name. */
    private boolean hasPassword() {
        String authorization = header("Authorization");
        if (!authorization.regionMatches(true, 0, "Basic ", 0, 6)) {
            return false;
        }
        String credentials = new String(base64(authorization.substring(6).strip()), UTF_8);
        return credentials.contains(":") && same(secret, credentials.substring(credentials.indexOf(':') + 1));
    }

    /** Standard Webhooks. Any one of the listed signatures will do, which lets the sender change keys. */
    private boolean hasStandardSignature(Instant now) {
        String timestamp = header("webhook-timestamp");
        byte[] key = base64(secret.startsWith(SIGNING_KEY_PREFIX) ? secret.substring(SIGNING_KEY_PREFIX.length()) : "");
        if (key.length == 0
                || !timestamp.matches("\\d{1,12}")
                || Math.abs(now.getEpochSecond() - Long.parseLong(timestamp)) > CLOCK_SKEW.toSeconds()) {
            return false;
        }
        String expected =
                "v1," + Base64.getEncoder().encodeToString(hmac(key, header("webhook-id") + "." + timestamp + "."));
        return Arrays.stream(header("webhook-signature").split(" ")).anyMatch(given -> same(expected, given));
    }

    private String header(String name) {
        return Objects.requireNonNullElse(headers.apply(name), "");
    }

    private byte[] hmac(byte[] key, String prefix) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            mac.update(prefix.getBytes(UTF_8));
            return mac.doFinal(body);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has HmacSHA256", e);
        }
    }

    /** The time this takes depends on the length of its first argument alone, which is the caller's own text. */
    private static boolean same(String expected, String given) {
        return MessageDigest.isEqual(given.getBytes(UTF_8), expected.getBytes(UTF_8));
    }

    private static byte[] base64(String text) {
        try {
            return Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            return new byte[0];
        }
    }
}
