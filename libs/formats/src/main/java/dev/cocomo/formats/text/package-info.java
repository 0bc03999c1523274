/** Turns bytes into text, whatever their encoding, and quotes from it in errors. */
package dev.cocomo.formats.text;
