/** What changed between two estimates and why, and how two models differ. */
package dev.cocomo.model.comparison;
