/** Copies all services' documents to one file, and restores them from it. */
package dev.cocomo.kit.backup;
