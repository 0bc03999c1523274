package dev.cocomo.kit.problem;

/** A request that is well formed but cannot be carried out as things stand. */
public final class RefusedException extends RuntimeException {

    /** Why, with the HTTP status that says so. */
    public enum Reason {
        NOT_FOUND(404),
        CONFLICT(409),
        STALE(412),
        TOO_LARGE(413),
        BUSY(429),
        UNAVAILABLE(503);

        private final int status;

        Reason(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    private final Reason reason;

    public RefusedException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** For example {@code notFound("project", "billing")}. */
    public static RefusedException notFound(String kind, Object id) {
        return new RefusedException(Reason.NOT_FOUND, "There is no " + kind + " '" + id + "'");
    }

    public static RefusedException conflict(String message) {
        return new RefusedException(Reason.CONFLICT, message);
    }

    public static RefusedException tooLarge(String message) {
        return new RefusedException(Reason.TOO_LARGE, message);
    }

    /** The same request can succeed later. */
    public static RefusedException unavailable(String message) {
        return new RefusedException(Reason.UNAVAILABLE, message);
    }

    public Reason reason() {
        return reason;
    }
}
