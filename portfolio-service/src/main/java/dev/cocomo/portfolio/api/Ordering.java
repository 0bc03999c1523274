package dev.cocomo.portfolio.api;

import dev.cocomo.model.input.Checks;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.listing.Listing;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The parameters that sort and search rows. */
public class Ordering {
    @RestQuery
    @Parameter(description = "A field of a row, such as name; -effortPm for descending")
    @Nullable
    String sort;

    @RestQuery
    @Parameter(description = "Text in the id, the name or a tag's value")
    @Nullable
    String search;

    public Listing of(Portfolio portfolio, String usualSort) {
        new Checks().text("search", search, Checks.LONGEST_NAME).done();
        return portfolio.listing(Objects.requireNonNullElse(sort, usualSort), Objects.requireNonNullElse(search, ""));
    }
}
