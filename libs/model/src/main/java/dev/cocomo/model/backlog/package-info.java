/** Work items, and how they add up to a backlog in any order of arrival. */
package dev.cocomo.model.backlog;
