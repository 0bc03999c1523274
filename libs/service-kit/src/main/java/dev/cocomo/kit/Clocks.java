package dev.cocomo.kit;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneOffset;

/** Supplies the one clock that services inject. It ticks in milliseconds, which is what the store keeps. */
@Singleton
final class Clocks {
    @Produces
    @Singleton
    Clock clock() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }
}
