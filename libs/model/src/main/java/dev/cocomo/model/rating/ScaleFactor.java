package dev.cocomo.model.rating;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.input.WrittenAsText;

/** The five project-wide ratings that set how steeply effort grows with size. */
@WrittenAsText
public enum ScaleFactor implements Rated {
    PREC,
    FLEX,
    RESL,
    TEAM,
    PMAT;

    public static ScaleFactor parse(String text) {
        return Words.constant(ScaleFactor.class, text);
    }

    @Override
    public Level lowest() {
        return Level.VL;
    }

    @Override
    public Level highest() {
        return Level.XH;
    }
}
