/** Maintenance plans, projected again whenever they or their projects change. */
package dev.cocomo.maintenance.plan;
