package dev.cocomo.kit.limit;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a request may cost, told from its path so that it can be refused before any of its body is read. */
enum RouteKind {
    /** Read line by line, so its size is not bound by the heap. */
    PROJECT_LINES(512, true, "/api/v1/project-imports"),
    ARCHIVE(192, true, "/api/v1/archives/[^/]+/imports"),
    FILE(64, true, "/api/v1/.*(imports|file-estimates|code-counts|resyncs|maintenance/changes)"),
    WEBHOOK(25, false, "/api/v1/webhooks/.*"),
    EVENTS(16, false, "/api/v1/events"),
    COMPUTATION(8, true, ".*/[^/]+/simulations|.*\\.xlsx|/api/v1/archives/[^/]+/file"),
    ORDINARY(8, false, ".*");

    private static final Pattern FILE_UPLOAD = Pattern.compile("(?i)multipart/.*");

    private final long mostBytes;
    private final boolean heavy;
    private final Pattern paths;

    RouteKind(int mostMib, boolean heavy, String paths) {
        this.mostBytes = mostMib * Footprint.MIB;
        this.heavy = heavy;
        this.paths = Pattern.compile("(" + paths + ")/?");
    }

    static RouteKind of(String path, @Nullable String contentType) {
        if (isForm(contentType) && !path.startsWith("/api/")) {
            return path.startsWith("/calibration") ? ARCHIVE : FILE;
        }
        boolean lines = contentType != null && contentType.contains("ndjson");
        return Arrays.stream(values())
                .filter(kind -> kind != PROJECT_LINES || lines)
                .filter(kind -> kind.paths.matcher(path).matches())
                .findFirst()
                .orElse(ORDINARY);
    }

    static boolean isForm(@Nullable String contentType) {
        return contentType != null && FILE_UPLOAD.matcher(contentType).matches();
    }

    long mostBytes() {
        return mostBytes;
    }

    /** How many times its body is in memory at once. Events are read as JSON, and from that as CloudEvents. */
    int copies() {
        return this == EVENTS ? 2 : 1;
    }

    boolean heavy() {
        return heavy;
    }
}
