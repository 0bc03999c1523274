package dev.cocomo.kit.page;

/** An answer of the API with messages in it, which a page's script gets in the {@link Labels words of the pages}. */
public interface Worded {
    Object forPage();
}
