package dev.cocomo.kit.limit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares that a route takes a large body or does heavy work. Of several on one route, the first that fits holds. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(Limit.Several.class)
public @interface Limit {
    RouteKind value();

    /** Narrows it to the content types that this expression matches, in any letter case. */
    String contentType() default ".*";

    /** Narrows it to the paths that end so, in any letter case. */
    String pathEnding() default "";

    /** What the compiler makes of a repeated {@link Limit}. */
    @Target(ElementType.METHOD)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Several {
        Limit[] value();
    }
}
