package dev.cocomo.model.levelling;

import java.time.LocalDate;
import java.util.List;

/**
 * A project as it would be with one delay.
 *
 * @param loads at most one for each resource
 */
public record Choice(int delayMonths, LocalDate start, LocalDate finish, List<Load> loads) {}
