package dev.cocomo.model.levelling;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** A seeded case in plain terms, which it judges by itself: everyone's line, a unit's line and a budget a year. */
final class InventedCase {
    private static final LocalDate FIRST_DAY = LocalDate.of(2030, 1, 1);
    private static final int MONTHS = 96;

    final List<Job> jobs = new ArrayList<>();
    private final double[] everyone = new double[MONTHS];
    private final double[] unit = new double[MONTHS];
    private final double[] budget = new double[MONTHS / 12];

    /** {@code after} is the job that it waits for, or -1. */
    record Job(int start, List<Double> staff, boolean inUnit, double rate, int priority, int longest, int after) {
        int end(int delay) {
            return start + delay + staff.size();
        }
    }

    record Score(double overload, long weightedDelay) {
        boolean beats(Score other) {
            return Math.abs(overload - other.overload) < 1e-7
                    ? weightedDelay < other.weightedDelay
                    : overload < other.overload;
        }
    }

    /** Even seeds have whole numbers of people, so that exact fits and ties are common. */
    InventedCase(long seed, int count, int longestDelay, int longestJob) {
        Random random = new Random(seed * 7919);
        for (int job = 0; job < count; job++) {
            jobs.add(new Job(
                    random.nextInt(longestJob),
                    random.doubles(1 + random.nextInt(longestJob), 1, 10)
                            .mapToObj(people -> seed % 2 == 0 ? Math.floor(people) : people)
                            .toList(),
                    random.nextBoolean(),
                    random.nextInt(3),
                    random.nextBoolean() ? 1 : 1 + random.nextInt(5),
                    random.nextInt(4) > 0 ? longestDelay : random.nextInt(longestDelay),
                    job > 0 && random.nextInt(Math.max(6, count)) == 0 ? random.nextInt(job) : -1));
        }
        double people = Math.ceil(count * (1.2 + 1.8 * random.nextDouble()));
        int step = random.nextInt(10);
        Arrays.setAll(everyone, month -> month < step ? people : people + 2);
        Arrays.fill(unit, random.nextBoolean() ? Math.ceil(people * 0.7) : Double.POSITIVE_INFINITY);
        Arrays.fill(budget, Double.POSITIVE_INFINITY);
        if (random.nextBoolean()) {
            budget[0] = people * (4 + random.nextInt(8));
        }
    }

    Leveller leveller() {
        return new Leveller(candidates(), List.of(everyone, unit, budget));
    }

    Puzzle puzzle() {
        return new Puzzle(candidates(), List.of(everyone, unit, budget));
    }

    private List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        // Backwards, so that a job comes before the one that it waits for.
        for (int number = jobs.size() - 1; number >= 0; number--) {
            Job job = jobs.get(number);
            candidates.add(new Candidate(
                    "p" + number,
                    job.priority(),
                    IntStream.rangeClosed(0, job.longest())
                            .mapToObj(delay -> choice(job, delay))
                            .toList(),
                    job.after() < 0 ? List.of() : List.of("p" + job.after())));
        }
        return candidates;
    }

    private static Choice choice(Job job, int delay) {
        int first = job.start() + delay;
        double[] staff = job.staff().stream().mapToDouble(people -> people).toArray();
        double[] cost = new double[MONTHS / 12];
        for (int month = 0; month < staff.length; month++) {
            cost[(first + month) / 12] += staff[month] * job.rate();
        }
        List<Load> loads = new ArrayList<>(List.of(new Load(0, first, staff), new Load(2, 0, cost)));
        if (job.inUnit()) {
            loads.add(new Load(1, first, staff));
        }
        return new Choice(
                delay,
                FIRST_DAY.plusMonths(first),
                FIRST_DAY.plusMonths(job.end(delay)).minusDays(1),
                loads);
    }

    Score score(Map<String, Integer> delayMonths) {
        return score(IntStream.range(0, jobs.size())
                .map(job -> delayMonths.getOrDefault("p" + job, 0))
                .toArray());
    }

    /** Null if the delays break a rule. */
    private Score score(int[] delays) {
        double[] all = new double[MONTHS];
        double[] ofUnit = new double[MONTHS];
        double[] spent = new double[MONTHS / 12];
        long weighted = 0;
        for (int number = 0; number < delays.length; number++) {
            Job job = jobs.get(number);
            int first = job.start() + delays[number];
            if (delays[number] > job.longest()
                    || (job.after() >= 0 && first < jobs.get(job.after()).end(delays[job.after()]))) {
                return null;
            }
            weighted += (long) job.priority() * delays[number];
            for (int month = first; month < job.end(delays[number]); month++) {
                double people = job.staff().get(month - first);
                all[month] += people;
                ofUnit[month] += job.inUnit() ? people : 0;
                spent[month / 12] += people * job.rate();
            }
        }
        return new Score(over(all, everyone) + over(ofUnit, unit) + over(spent, budget), weighted);
    }

    private static double over(double[] taken, double[] limits) {
        double over = 0;
        for (int period = 0; period < taken.length; period++) {
            over += taken[period] > limits[period] ? taken[period] - limits[period] : 0;
        }
        return over;
    }

    /** The best of every combination of delays, counted off like an odometer. Null if none keeps the links. */
    Score byExhaustiveSearch() {
        int[] delays = new int[jobs.size()];
        Score best = null;
        int wheel = 0;
        while (wheel < delays.length) {
            Score score = score(delays);
            if (score != null && (best == null || score.beats(best))) {
                best = score;
            }
            for (wheel = 0;
                    wheel < delays.length && ++delays[wheel] > jobs.get(wheel).longest();
                    wheel++) {
                delays[wheel] = 0;
            }
        }
        return best;
    }
}
