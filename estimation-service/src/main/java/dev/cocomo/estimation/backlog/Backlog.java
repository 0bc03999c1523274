public record Backlog(BacklogTotals totals, List<Recent> recent) {
    static final Backlog EMPTY = new Backlog(BacklogTotals.EMPTY, List.of());

    /** A list of these, unlike a map, keeps items' ids out of the JSON parser's shared table of field names. */
    public record Recent(String item, Entry entry) {}

    static Backlog of(BacklogTotals totals, Map<String, Entry> recent) {
        return new Backlog(
                totals,
                recent.entrySet().stream()
                        .map(each -> new Recent(each.getKey(), each.getValue()))
                        .toList());
    }

    /** A new map, which the caller may change. */
    Map<String, Entry> recentByItem() {
        Map<String, Entry> byItem = new HashMap<>();
        recent.forEach(each -> byItem.put(each.item(), each.entry()));
        return byItem;
    }
}
