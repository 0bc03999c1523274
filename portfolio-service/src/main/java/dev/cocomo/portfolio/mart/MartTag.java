package dev.cocomo.portfolio.mart;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A line of {@code portfolio_project_tag}. */
@Entity
@Table(name = "portfolio_project_tag")
class MartTag {
    @Id
    String projectId = "";

    @Id
    String name = "";

    String value = "";

    MartTag() {}

    MartTag(String projectId, String name, String value) {
        this.projectId = projectId;
        this.name = MartDatabase.text(name);
        this.value = MartDatabase.text(value);
    }
}
