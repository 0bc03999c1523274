package dev.cocomo.standalone.serve;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;

/** Where dev mode starts, again at each reload. Its broker and store are running already. */
@QuarkusMain(name = "dev")
public final class DevMain {
    private DevMain() {}

    public static void main(String[] args) {
        Quarkus.run(Server.class, args);
    }
}
