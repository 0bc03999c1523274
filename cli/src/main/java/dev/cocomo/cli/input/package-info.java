/** What several commands read: files, the layout of tables, and a project. */
package dev.cocomo.cli.input;
