package dev.cocomo.system;

import dev.cocomo.system.harness.Chromium;
import dev.cocomo.system.harness.Guarded;
import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.SelectPackages;

/** The tests of {@link Guarded#shared()}. The POM excludes this package, so that it runs only here. */
@ServerSuite
@SelectPackages("dev.cocomo.system.guarded")
class GuardedServerIT {

    @AfterSuite
    static void stop() {
        Chromium.stopShared();
        Guarded.stopShared();
    }
}
