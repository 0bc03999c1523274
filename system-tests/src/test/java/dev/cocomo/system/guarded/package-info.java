/** The standalone application as it is set up for production: with sign-in, tracing and a bounded heap. */
package dev.cocomo.system.guarded;
