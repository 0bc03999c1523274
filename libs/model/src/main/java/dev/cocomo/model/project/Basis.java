package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;

/**
 * What a reviewer needs to know and the figures cannot say. It changes no figure.
 *
 * @param scope what is built, for whom, and the documents that define it
 * @param assumptions one on each line
 * @param exclusions one on each line
 * @param crossCheck what a second method or an independent estimate gave, and why it differs
 * @param approval who prepared the estimate, and who accepted which revision
 */
public record Basis(
        @WhenOmitted("") String scope,
        @WhenOmitted("") String assumptions,
        @WhenOmitted("") String exclusions,
        @WhenOmitted("") String crossCheck,
        @WhenOmitted("") String approval) {
    public static final Basis NONE = new Basis("", "", "", "", "");

    public Basis {
        new Checks()
                .text("scope", scope, Checks.LONGEST_NOTES)
                .text("assumptions", assumptions, Checks.LONGEST_NOTES)
                .text("exclusions", exclusions, Checks.LONGEST_NOTES)
                .text("crossCheck", crossCheck, Checks.LONGEST_NOTES)
                .text("approval", approval, Checks.LONGEST_NOTES)
                .done();
        scope = scope.strip();
        assumptions = assumptions.strip();
        exclusions = exclusions.strip();
        crossCheck = crossCheck.strip();
        approval = approval.strip();
    }
}
