/** Keeps maintenance plans and projects their effort and cost. */
package dev.cocomo.maintenance;
