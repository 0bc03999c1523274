package dev.cocomo.model.maintenance;

/**
 * One year of maintenance.
 *
 * @param year 1 for the first after delivery
 * @param baseSloc the size of the product as the year begins
 * @param maintenanceSloc the lines added and modified, times the maintenance adjustment factor
 * @param nominalDevelopmentPm what building a product of the base size would take, before the multipliers
 * @param nominalEffortPm the year's maintenance before the multipliers
 * @param staff full-time people
 * @param presentValue the cost, discounted from the end of the year to the day of delivery
 */
public record MaintenanceYear(
        int year,
        double baseSloc,
        double addedSloc,
        double modifiedSloc,
        double maintenanceSloc,
        double nominalDevelopmentPm,
        double nominalEffortPm,
        double effortPm,
        double staff,
        double kslocPerPerson,
        double cost,
        double presentValue) {}
