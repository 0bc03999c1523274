/** What service tests share: a real broker and store, and a client for their topics. */
package dev.cocomo.testkit;
