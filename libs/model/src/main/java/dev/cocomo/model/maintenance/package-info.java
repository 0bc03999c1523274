/** The years after delivery. Start at {@link dev.cocomo.model.maintenance.Maintenance}. */
package dev.cocomo.model.maintenance;
