package dev.cocomo.kit.audit;

import java.util.function.ObjLongConsumer;

/** The ids that a service holds, deleted ones too, each with the revision that its event carries. */
@FunctionalInterface
public interface Holdings {
    void forEach(ObjLongConsumer<String> each);
}
