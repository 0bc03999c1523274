package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import org.jspecify.annotations.Nullable;

/**
 * Existing code that is reused, changed or translated.
 *
 * @param dm percent of the design modified
 * @param cm percent of the code modified
 * @param im integration effort, as a percentage of that for new code of the same size; may pass 100
 * @param su software understanding, 10 (clear) to 50 (obscure)
 * @param aa assessment and assimilation, 0 to 8
 * @param unfm unfamiliarity of the programmers, 0 to 1
 * @param at percent translated automatically
 * @param atprod lines translated per person-month
 */
public record AdaptedCode(
        @Nullable String name,
        Amount sloc,
        @WhenOmitted("0") Amount dm,
        @WhenOmitted("0") Amount cm,
        @WhenOmitted("0") Amount im,
        @WhenOmitted("30") Amount su,
        @WhenOmitted("4") Amount aa,
        @WhenOmitted("0.4") Amount unfm,
        @WhenOmitted("0") Amount at,
        @WhenOmitted("2400") Amount atprod) {

    public AdaptedCode {
        Checks checks = new Checks().text("name", name, Checks.LONGEST_NAME);
        sloc.check(checks, "sloc", 0, Size.MOST_SLOC);
        dm.check(checks, "dm", 0, 100);
        cm.check(checks, "cm", 0, 100);
        im.check(checks, "im", 0, 1000);
        su.check(checks, "su", 0, 50);
        aa.check(checks, "aa", 0, 8);
        unfm.check(checks, "unfm", 0, 1);
        at.check(checks, "at", 0, 100);
        atprod.check(checks, "atprod", 1, Size.MOST_SLOC);
        checks.done();
    }

    /** With SU 30, AA 4, UNFM 0.4 and no translation. */
    public static AdaptedCode of(double sloc, double dm, double cm, double im) {
        return new AdaptedCode(
                null,
                Amount.of(sloc),
                Amount.of(dm),
                Amount.of(cm),
                Amount.of(im),
                Amount.of(30),
                Amount.of(4),
                Amount.of(0.4),
                Amount.ZERO,
                Amount.of(2400));
    }

    public AdaptedCode withUnderstanding(double newSu, double newAa, double newUnfm) {
        return new AdaptedCode(
                name, sloc, dm, cm, im, Amount.of(newSu), Amount.of(newAa), Amount.of(newUnfm), at, atprod);
    }

    public AdaptedCode withTranslation(double newAt, double newAtprod) {
        return new AdaptedCode(name, sloc, dm, cm, im, su, aa, unfm, Amount.of(newAt), Amount.of(newAtprod));
    }
}
