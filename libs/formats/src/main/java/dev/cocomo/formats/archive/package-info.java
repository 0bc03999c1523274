/**
 * Reads finished projects from the tables that people keep them in, and reads and writes the archive's own file. Start
 * at {@link dev.cocomo.formats.archive.ArchiveReader}.
 */
package dev.cocomo.formats.archive;
