package dev.cocomo.portfolio.settings;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The settings in the store. Each request reads them afresh, so that all replicas answer alike. */
@Singleton
public final class SavedSettings {
    private static final String ID = "portfolio";

    private final Documents<Settings> documents;

    SavedSettings(Store store) {
        this.documents = store.open(Service.PORTFOLIO, "settings", Settings.class);
    }

    /** At version 0 until they are first saved. */
    public Stored<Settings> read() {
        return documents.find(ID).orElseGet(() -> new Stored<>(ID, 0, Settings.DEFAULT));
    }

    public Stored<Settings> save(Settings settings, IfMatch condition) {
        return Retry.onConflict("settings", () -> {
            Stored<Settings> current = read();
            condition.check(true, current.version());
            return documents.write(current.replaceWith(settings))
                    ? Optional.of(new Stored<>(ID, current.version() + 1, settings))
                    : Optional.empty();
        });
    }
}
