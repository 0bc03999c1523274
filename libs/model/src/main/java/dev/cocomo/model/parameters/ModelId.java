package dev.cocomo.model.parameters;

import dev.cocomo.model.input.Checks;

/** Names one immutable version of a model. */
public record ModelId(String id, int version) {
    private static final int LONGEST = 100;

    public ModelId {
        check(id, version);
    }

    static void check(String id, int version) {
        if (!isValid(id) || version < 1) {
            new Checks()
                    .that(
                            isValid(id),
                            "id",
                            "must be 1 to 100 letters, digits, dots, hyphens or underscores, begin with a letter or"
                                    + " digit, and not be \"default\"")
                    .that(version >= 1, "version", "must be at least 1")
                    .done();
        }
    }

    /** Every estimate names its model, and a regular expression here would double its time. */
    static boolean isValid(String id) {
        if (id.isEmpty() || id.length() > LONGEST || id.equalsIgnoreCase("default")) {
            return false;
        }
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            boolean alphanumeric = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z');
            if (!alphanumeric && (i == 0 || (c != '-' && c != '.' && c != '_'))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return id + "@" + version;
    }
}
