package dev.cocomo.model.risk;

import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.Arrays;

/** One module's level of every driver and scale factor, in one row that the rules read by position. */
final class Levels {
    private static final int DRIVERS = Driver.values().length;
    private static final int ALL = DRIVERS + ScaleFactor.values().length;

    private final int[] ordinals = new int[ALL];

    Levels() {
        Arrays.fill(ordinals, Level.N.ordinal());
    }

    static int position(Rated rated) {
        return rated instanceof Driver driver ? driver.ordinal() : DRIVERS + ((ScaleFactor) rated).ordinal();
    }

    void set(Rated rated, Level level) {
        ordinals[position(rated)] = level.ordinal();
    }

    Level of(Rated rated) {
        return Level.at(ordinalAt(position(rated)));
    }

    int ordinalAt(int position) {
        return ordinals[position];
    }
}
