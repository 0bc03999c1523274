/** Settings that several features read, and the check that the required ones are set. */
package dev.cocomo.kit.settings;
