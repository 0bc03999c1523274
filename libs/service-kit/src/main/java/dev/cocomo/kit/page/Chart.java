package dev.cocomo.kit.page;

import java.util.List;

/** What {@code {#chart of=... /}} draws. The picture and its table come from the same figures. */
public interface Chart {
    String title();

    /** What {@code assets/chart.js} reads. */
    String json();

    List<String> headings();

    /** The first cell of a row names it; the others are figures. */
    List<List<String>> rows();
}
