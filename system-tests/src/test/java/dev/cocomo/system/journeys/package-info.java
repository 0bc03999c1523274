/** What a user does in a browser, from the first click to the figure on the page. */
package dev.cocomo.system.journeys;
