package dev.cocomo.system;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.ClassOrdererContext;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.Suite;

/** Runs the system tests of some packages one after another, in the same order on every machine. */
@Retention(RetentionPolicy.RUNTIME)
@Suite
@IncludeClassNamePatterns(".*IT")
@ConfigurationParameter(
        key = ClassOrderer.DEFAULT_ORDER_PROPERTY_NAME,
        value = "dev.cocomo.system.ServerSuite$ByOrderThenName")
@interface ServerSuite {

    final class ByOrderThenName implements ClassOrderer {

        @Override
        public void orderClasses(ClassOrdererContext classes) {
            new ClassName().orderClasses(classes);
            new OrderAnnotation().orderClasses(classes);
        }
    }
}
