package dev.cocomo.formats.sheet;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How function points become lines, where a sheet's owner or its reader has a say.
 *
 * @param slocPerFunctionPoint overrides the sheet
 * @param language gives the language to convert by, from the one that a row names, which may be empty
 */
public record Conversion(@Nullable Double slocPerFunctionPoint, Function<String, String> language) {}
