package dev.cocomo.model.parameters;

import java.util.List;

/** The published calibrations of COCOMO II. Their values are in the text files beside this class. */
public final class Models {
    public static final String COCOMO_2000 = "cocomo-ii-2000";
    public static final String COCOMO_1997 = "cocomo-ii-1997";

    private Models() {}

    public static Model cocomo2000() {
        return Year2000.MODEL;
    }

    public static Model cocomo1997() {
        return Year1997.MODEL;
    }

    public static List<Model> published() {
        return List.of(cocomo2000(), cocomo1997());
    }

    private static final class Year2000 {
        static final Model MODEL = new Model(
                COCOMO_2000,
                1,
                "COCOMO II.2000",
                "The calibration published in the Model Definition Manual, version 2.1.",
                ParameterSheet.read(COCOMO_2000, new ParametersBuilder()),
                null);
    }

    private static final class Year1997 {
        static final Model MODEL = new Model(
                COCOMO_1997,
                1,
                "COCOMO II.1997",
                "The earlier calibration. Its Early Design tables, sizing tables and maintenance RELY row are"
                        + " those of COCOMO II.2000.",
                ParameterSheet.read(COCOMO_1997, cocomo2000().parameters().toBuilder()),
                null);
    }
}
