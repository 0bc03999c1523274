/** JSON for any record, with errors that name the field. Start at {@link dev.cocomo.formats.json.Json}. */
package dev.cocomo.formats.json;
