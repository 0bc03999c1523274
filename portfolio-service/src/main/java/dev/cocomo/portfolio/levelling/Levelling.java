package dev.cocomo.portfolio.levelling;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.levelling.Candidate;
import dev.cocomo.model.levelling.Choice;
import dev.cocomo.model.levelling.Levelled;
import dev.cocomo.model.levelling.Leveller;
import dev.cocomo.model.levelling.Load;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Needs;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.scenario.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One levelling, of the rows as they were when it was set up. It holds no lock, so events go on being applied. */
final class Levelling {
    private static final int MOST_PROJECTS = 10_000;
    private static final int MOST_CHOICES = 125_000;
    private static final int USUAL_SECONDS = 45;
    private static final int BYTES_A_CHOICE = 400;
    private static final int BYTES_A_LOAD = 60;

    /** Well under what a slow core does, so that the steps run out before the time does. */
    private static final long STEPS_A_SECOND = 150_000_000;

    private static final String TRY_LESS = " Select fewer projects, fix some, or allow a shorter delay.";

    private final LevellingRequest request;
    private final View view;
    private final List<StaffLine> lines;
    private final Budget budget;
    private final Rules rules;
    private final Verdict verdict;
    private final Leveller leveller;
    private long bytesLeft;
    private int months;

    /** Everything that can be wrong with the request is found here, before the search. */
    Levelling(LevellingRequest request, Portfolio portfolio, Window window, long mostBytes) {
        this.request = request;
        bytesLeft = mostBytes;
        view = new View(window.follow(), portfolio.today());
        Map<String, Row> rows = new TreeMap<>();
        new Scenario(request.drop(), Map.of())
                .appliedTo(portfolio, window.follow())
                .ledger()
                .rows(portfolio.filter())
                .forEach(row -> rows.put(row.id(), row));
        rules = new Rules(request, rows, view);
        Map<Boolean, List<Row>> byCandidacy =
                rows.values().stream().collect(Collectors.partitioningBy(rules::isCandidate));
        List<Row> moving = byCandidacy.getOrDefault(true, List.of());
        List<Row> staying = byCandidacy.getOrDefault(false, List.of());
        refuseTooMany(moving.size());
        lines = StaffLine.of(portfolio, window, view, rows.values());
        budget = new Budget(request, portfolio.settings(), view, rows.values());
        verdict = new Verdict(List.copyOf(rows.values()), view, rules, lines, budget);

        List<Candidate> candidates = moving.stream().map(this::candidate).toList();
        List<double[]> available = new ArrayList<>();
        lines.forEach(line -> available.add(line.leftBy(staying, months)));
        available.add(budget.leftBy(view.needs(staying)));
        leveller = new Leveller(candidates, available);
    }

    private void refuseTooMany(int projects) {
        int most = Math.min(MOST_PROJECTS, MOST_CHOICES / (request.maxDelayMonths() + 1));
        if (projects > most) {
            throw RefusedException.tooLarge("With delays of up to " + Formats.count(request.maxDelayMonths(), "month")
                    + ", " + Formats.whole(most) + " projects can be levelled at once, and " + Formats.whole(projects)
                    + " could move." + TRY_LESS);
        }
    }

    private Candidate candidate(Row row) {
        int[] served = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).serves(row))
                .toArray();
        List<Choice> choices = Arrays.stream(rules.delaysOf(row))
                .mapToObj(delay -> choice(view.delayed(row, delay), delay, served))
                .toList();
        return new Candidate(row.id(), rules.priorityOf(row), choices, rules.predecessorsOf(row));
    }

    /** Each delay is laid out by itself, as a scenario would: months differ in length, so one is no shift of another. */
    private Choice choice(Row delayed, int delay, int[] served) {
        Needs needs = view.needs(List.of(delayed));
        double[] staff = needs.staff(view.thisMonth());
        months = Math.max(months, staff.length);
        int first = 0;
        while (first < staff.length && staff[first] == 0) {
            first++;
        }
        double[] busy = Arrays.copyOfRange(staff, first, staff.length);
        List<Load> loads = new ArrayList<>();
        for (int line : served) {
            loads.add(new Load(line, first, busy));
        }
        double[] spent = budget.taken(needs);
        loads.add(new Load(lines.size(), 0, spent));
        bytesLeft -= BYTES_A_CHOICE
                + (long) BYTES_A_LOAD * loads.size()
                + (long) Double.BYTES * (busy.length + spent.length);
        if (bytesLeft < 0) {
            throw RefusedException.tooLarge("This levelling is too large for the server's memory." + TRY_LESS);
        }
        return new Choice(delay, view.start(delayed), view.finish(delayed), loads);
    }

    /** @param progress is often told the share that is done, and may throw to give up */
    LevellingResult run(DoubleConsumer progress) {
        Integer asked = request.timeLimitSeconds();
        int seconds = asked == null ? USUAL_SECONDS : asked;
        long steps = Math.min(seconds * STEPS_A_SECOND, asked == null ? leveller.usualSteps() : Long.MAX_VALUE);
        double nanos = (double) Duration.ofSeconds(seconds).toNanos();
        long start = System.nanoTime();
        Levelled levelled = leveller.level(steps, share -> {
            double elapsed = (System.nanoTime() - start) / nanos;
            progress.accept(Math.min(1, Math.max(share, elapsed)));
            return elapsed < 1 && !Thread.currentThread().isInterrupted();
        });
        return new LevellingResult(
                request.drop().stream().sorted().toList(), levelled.delayMonths(), verdict.on(levelled));
    }
}
