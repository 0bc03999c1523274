/** How every route reads and writes JSON, and answers a failure. */
package dev.cocomo.kit.http;
