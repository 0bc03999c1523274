package dev.cocomo.formats.maintenance;

import static dev.cocomo.formats.report.TextTable.figure;
import static dev.cocomo.formats.report.TextTable.printable;

import dev.cocomo.formats.report.TextTable;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.maintenance.MaintenanceYear;
import dev.cocomo.model.maintenance.ModuleMaintenance;
import dev.cocomo.model.maintenance.Projection;
import dev.cocomo.model.phase.Activity;
import java.util.stream.Collectors;

/** A maintenance projection as plain text, in the four parts of the USC tool's maintenance window. */
public final class ProjectionReport {
    private ProjectionReport() {}

    public static String of(Projection projection, MaintenancePlan plan) {
        String subject = projection.project() + (projection.module() == null ? "" : ", module " + projection.module());
        return String.join(
                "\n",
                "Maintenance of " + printable(subject) + ", with model " + projection.model() + "\n",
                "1. Inputs\n" + inputs(projection, plan),
                modules(projection).toString(),
                "2. Drivers\n" + drivers(projection),
                "3. Year by year\n" + years(projection),
                "4. Totals\n" + totals(projection),
                activities(projection).toString());
    }

    private static TextTable inputs(Projection projection, MaintenancePlan plan) {
        Projection.Development development = projection.development();
        return new TextTable()
                .add("Stage", Words.of(projection.stage()))
                .add("Development size (SLOC)", figure(development.sloc(), 0))
                .add("Nominal effort (person-months)", figure(development.nominalEffortPm(), 1))
                .add("Development effort (person-months)", figure(development.effortPm(), 1))
                .add("Development cost (" + projection.currency() + ")", money(development.cost()))
                .add("Annual change traffic", figure(100 * projection.annualChangeTraffic(), 1) + "%")
                .add("Inflation of labour rates", Words.number(plan.inflationPercent()) + "%")
                .add("Discount rate", Words.number(plan.discountPercent()) + "%");
    }

    private static TextTable modules(Projection projection) {
        TextTable table = new TextTable()
                .add(
                        "Module",
                        "Base SLOC",
                        "Added %",
                        "Modified %",
                        "SU",
                        "UNFM",
                        "Labour rate",
                        "EAF",
                        "Person-months");
        for (ModuleMaintenance module : projection.modules()) {
            table.add(
                    module.name(),
                    figure(module.baseSloc(), 0),
                    figure(module.addedPercent(), 1),
                    figure(module.modifiedPercent(), 1),
                    Words.number(module.su()),
                    Words.number(module.unfm()),
                    money(module.laborRate()),
                    figure(module.eaf(), 2),
                    figure(module.effortPm(), 1));
        }
        return table;
    }

    private static String drivers(Projection projection) {
        StringBuilder text = new StringBuilder("Scale factors: ");
        projection.scaleFactors().forEach((factor, value) -> text.append(factor + " " + figure(value, 2) + ", "));
        text.append("exponent " + figure(projection.exponent(), 4) + "\n");
        for (ModuleMaintenance module : projection.modules()) {
            String ratings = module.ratings().entrySet().stream()
                    .map(each -> each.getKey() + " " + each.getValue().rating() + " "
                            + figure(each.getValue().value(), 2))
                    .collect(Collectors.joining(", "));
            text.append(printable(module.name()) + ": " + (ratings.isEmpty() ? "all Nominal" : ratings) + "\n");
        }
        return text.append("SCED and RUSE play no part in maintenance.\n").toString();
    }

    private static TextTable years(Projection projection) {
        TextTable table = new TextTable()
                .add("Year", "Base", "Changed", "Nominal effort", "Effort", "Staff", "KSLOC", "Cost")
                .add("", "SLOC", "SLOC", "person-months", "person-months", "people", "a person", projection.currency());
        for (MaintenanceYear year : projection.years()) {
            table.add(
                    Integer.toString(year.year()),
                    figure(year.baseSloc(), 0),
                    figure(year.addedSloc() + year.modifiedSloc(), 0),
                    figure(year.nominalEffortPm(), 1),
                    figure(year.effortPm(), 1),
                    figure(year.staff(), 1),
                    figure(year.kslocPerPerson(), 1),
                    money(year.cost()));
        }
        return table;
    }

    private static TextTable totals(Projection projection) {
        Projection.Development built = projection.development();
        TextTable table =
                new TextTable().add("", "Person-months", "Cost (" + projection.currency() + ")", "Net present value");
        total(table, "Development", new Projection.Total(built.effortPm(), built.cost(), built.cost()));
        total(table, "Maintenance", projection.maintenance());
        total(table, "Lifetime", projection.lifetime());
        return table;
    }

    private static void total(TextTable table, String name, Projection.Total total) {
        table.add(name, figure(total.effortPm(), 1), money(total.cost()), money(total.netPresentValue()));
    }

    private static TextTable activities(Projection projection) {
        TextTable table = new TextTable()
                .add("Maintenance activity", "Percent", "Person-months", "Cost (" + projection.currency() + ")");
        for (Activity activity : projection.activities()) {
            table.add(
                    activity.name(),
                    figure(activity.effortPercent(), 1),
                    figure(activity.effortPm(), 1),
                    money(activity.cost()));
        }
        return table;
    }

    /** Work without a rate is not free, so it shows no figure. */
    private static String money(double amount) {
        return amount == 0 ? "-" : figure(amount, 0);
    }
}
