/** Imports and exports of projects, and code counts. */
package dev.cocomo.estimation.files;
