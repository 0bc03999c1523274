/** What a backlog says of a project: its size, its progress and where it is heading. */
package dev.cocomo.model.tracking;
