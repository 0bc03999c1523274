/** This service's copy of each project, kept from events. */
package dev.cocomo.maintenance.project;
