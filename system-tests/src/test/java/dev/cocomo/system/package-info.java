/** The suites. Each keeps the tests of one server in one JVM, so that the server starts and warms up once. */
package dev.cocomo.system;
