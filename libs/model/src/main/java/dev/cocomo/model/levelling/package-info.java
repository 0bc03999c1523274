/** Chooses the least delay with which projects fit limited people and money. {@link Leveller} is the way in. */
package dev.cocomo.model.levelling;
