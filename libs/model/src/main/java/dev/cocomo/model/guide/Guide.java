package dev.cocomo.model.guide;

import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rated;
import java.util.List;

/**
 * What each rating means, in plain words, for forms to show.
 *
 * @param drivers those of both stages, with SCED
 * @param processAreaAnswers the answers that any process area can be given
 * @param scales SU, AA and UNFM for adapted code, and PROD for Application Composition
 */
public record Guide(
        List<Topic> scaleFactors,
        List<Topic> drivers,
        List<Topic> processAreas,
        List<Choice> processAreaAnswers,
        List<Topic> scales) {

    private static final Guide STANDARD = GuideSheet.read();

    /**
     * One thing to be rated.
     *
     * @param code its name in a project file
     * @param stages those that use it
     */
    public record Topic(
            String code, String name, String group, String meaning, List<Stage> stages, List<Choice> choices) {}

    /**
     * One answer.
     *
     * @param value as it is written in a project file
     */
    public record Choice(String value, String label, String meaning) {}

    public static Guide standard() {
        return STANDARD;
    }

    /** The entry for a driver or scale factor. */
    public Topic about(Rated rated) {
        return (rated instanceof Driver ? drivers : scaleFactors).get(((Enum<?>) rated).ordinal());
    }
}
