/** The equations turned round: from people, a budget or a date to a plan. */
package dev.cocomo.model.planning;
