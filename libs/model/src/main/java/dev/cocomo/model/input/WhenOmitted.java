package dev.cocomo.model.input;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a record component optional in files and requests, and gives the value it then takes. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface WhenOmitted {
    /** The value as a user would write it, without quotes: {@code 30}, {@code true}, {@code planned}, {@code {}}. */
    String value();
}
