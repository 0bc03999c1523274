/** How commands set their results: as text, as Markdown or as JSON. */
package dev.cocomo.cli.output;
