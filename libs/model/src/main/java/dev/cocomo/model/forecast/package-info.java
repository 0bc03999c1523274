/** When a backlog will be finished, from how work has flowed through it, and how well such forecasts have held. */
package dev.cocomo.model.forecast;
