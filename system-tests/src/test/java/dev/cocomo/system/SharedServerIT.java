package dev.cocomo.system;

import dev.cocomo.system.harness.Chromium;
import dev.cocomo.system.harness.Product;
import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.SelectPackages;

/** The tests of {@link Product#shared()}. The POM excludes these packages, so that they run only here. */
@ServerSuite
@SelectPackages({"dev.cocomo.system.contract", "dev.cocomo.system.journeys", "dev.cocomo.system.serving"})
class SharedServerIT {

    @AfterSuite
    static void stop() {
        Chromium.stopShared();
        Product.stopShared();
    }
}
