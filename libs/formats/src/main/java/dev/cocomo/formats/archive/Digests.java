package dev.cocomo.formats.archive;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Short fingerprints of content. They are stored as ids, so the recipe must never change. */
public final class Digests {

    private static final int BYTES = 8;

    private Digests() {}

    /** The first 16 hexadecimal digits of the SHA-256. */
    public static String of(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
