/** An invented retailer, loaded through the public API so that it holds nothing that a user could not have made. */
package dev.cocomo.standalone.demo;
