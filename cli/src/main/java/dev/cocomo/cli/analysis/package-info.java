/** The commands that go on from an estimate: phases, staffing, simulation, planning, comparison and exports. */
package dev.cocomo.cli.analysis;
