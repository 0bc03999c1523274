package dev.cocomo.model.parameters;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.WrittenAsText;
import org.jspecify.annotations.Nullable;

/**
 * Which model a project uses: the organisation's default, the newest version of one model, or one version of it.
 *
 * @param id null for the default
 * @param version null to follow the newest
 */
@WrittenAsText
public record ModelChoice(@Nullable String id, @Nullable Integer version) {
    public static final ModelChoice DEFAULT = new ModelChoice(null, null);

    private static final String FORMS = "must be default, a model id, or id@version such as cocomo-ii-2000@1";

    public ModelChoice {
        boolean valid = id == null ? version == null : ModelId.isValid(id) && (version == null || version >= 1);
        if (!valid) {
            throw new InvalidInputException("", FORMS);
        }
    }

    public static ModelChoice following(String id) {
        return new ModelChoice(id, null);
    }

    public static ModelChoice pinned(ModelId model) {
        return new ModelChoice(model.id(), model.version());
    }

    public static ModelChoice parse(String text) {
        String choice = text.strip();
        int at = choice.indexOf('@');
        if (at < 0) {
            return choice.equalsIgnoreCase("default") ? DEFAULT : following(choice);
        }
        try {
            return new ModelChoice(choice.substring(0, at), Integer.valueOf(choice.substring(at + 1)));
        } catch (NumberFormatException e) {
            throw new InvalidInputException("", FORMS);
        }
    }

    public boolean isDefault() {
        return id == null;
    }

    public boolean isPinned() {
        return version != null;
    }

    @Override
    public String toString() {
        if (id == null) {
            return "default";
        }
        return version == null ? id : id + "@" + version;
    }
}
