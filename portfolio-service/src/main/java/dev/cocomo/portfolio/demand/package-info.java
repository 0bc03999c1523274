/** Staff and cost by month and by fiscal year, against capacity. */
package dev.cocomo.portfolio.demand;
