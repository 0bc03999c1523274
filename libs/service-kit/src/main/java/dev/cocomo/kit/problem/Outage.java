package dev.cocomo.kit.problem;

import com.mongodb.MongoException;
import org.apache.kafka.common.KafkaException;

/** Tells a failure that waiting can cure from one that it cannot. */
public final class Outage {
    private Outage() {}

    /** Every failure of the store or the broker counts: a wrong password or a full disk is no fault of the data. */
    public static boolean caused(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof MongoException
                    || cause instanceof KafkaException
                    || (cause instanceof RefusedException refused && isTemporary(refused))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isTemporary(RefusedException refused) {
        return refused.reason() == RefusedException.Reason.UNAVAILABLE
                || refused.reason() == RefusedException.Reason.BUSY;
    }
}
