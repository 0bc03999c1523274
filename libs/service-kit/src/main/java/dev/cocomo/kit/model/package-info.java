/** The published models, as a view for the services that do not own them. */
package dev.cocomo.kit.model;
