/** What every service shares. This package has their names, the clock and the means of background work. */
package dev.cocomo.kit;
