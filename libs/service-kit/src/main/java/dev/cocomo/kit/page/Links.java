package dev.cocomo.kit.page;

import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Builds addresses in templates, as {@code link:with('/', 'search', search)}. */
@TemplateExtension(namespace = "link")
public final class Links {
    private Links() {}

    /** Adds a query parameter, unless its value is empty. */
    public static String with(Object address, String name, String value) {
        String start = address.toString();
        return value.isEmpty()
                ? start
                : start + (start.contains("?") ? "&" : "?") + name + "="
                        + URLEncoder.encode(value, StandardCharsets.UTF_8);
    }
}
