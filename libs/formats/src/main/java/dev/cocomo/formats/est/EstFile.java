package dev.cocomo.formats.est;

import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Project;
import java.util.List;

/**
 * A project file of USC COCOMO II.2000.4.
 *
 * @param model the parameters in the file: a published model if they are its, or else one named after their content
 */
public record EstFile(Project project, Model model, List<String> warnings) {
    private static final String SIGNATURE = "##USC COCOMO";

    public static boolean matches(String text) {
        return text.stripLeading().regionMatches(true, 0, SIGNATURE, 0, SIGNATURE.length());
    }

    public static EstFile read(String text) {
        return new EstReader(new EstLines(text)).read();
    }
}
