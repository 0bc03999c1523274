/** What a user says about a project. Every value is immutable and checked when it is made. */
package dev.cocomo.model.project;
