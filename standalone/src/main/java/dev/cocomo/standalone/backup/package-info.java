/** The commands that back up, restore and publish again. */
package dev.cocomo.standalone.backup;
