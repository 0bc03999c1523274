/** What a project has taken and has still to take as of a day, when that falls, and what needs its manager's attention. */
package dev.cocomo.model.outlook;
