package dev.cocomo.source.folder;

import dev.cocomo.source.language.Language;
import dev.cocomo.source.language.Lines;
import org.jspecify.annotations.Nullable;

/**
 * What became of one file, of the tests within a file, or of a folder that was not entered.
 *
 * @param path a folder's ends in a slash
 * @param language absent if it was not read
 * @param sloc logical lines, or physical ones in a language that is counted so
 * @param reason absent if it counts
 * @param place the folder that is the reason, or else the path
 * @param lines kept only for a comparison
 */
public record Entry(
        String path,
        @Nullable Language language,
        int sloc,
        int physicalSloc,
        @Nullable Reason reason,
        String place,
        @Nullable Lines lines) {

    public static Entry unread(String path, Reason reason) {
        return new Entry(path, null, 0, 0, reason, path, null);
    }

    public boolean counts() {
        return reason == null;
    }

    public String languageName() {
        return language == null ? "" : language.name();
    }

    public boolean isLogical() {
        return language != null && language.isLogical();
    }

    Entry leftOut(Reason why) {
        return new Entry(path, language, sloc, physicalSloc, why, path, null);
    }
}
