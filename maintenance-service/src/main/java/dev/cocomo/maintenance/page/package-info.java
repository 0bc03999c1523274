/** The pages under {@code /maintenance}, and the views that they show. */
package dev.cocomo.maintenance.page;
