package dev.cocomo.kit.audit;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Ids and revisions summed up by groups of ids, in whatever order they came. Other processes must get the same. */
record Digests(long count, List<String> byGroup) {
    static final int GROUPS = 256;

    static Digests of(Holdings holdings) {
        long[] sums = new long[GROUPS];
        long[] count = {0};
        holdings.forEach((id, revision) -> {
            count[0]++;
            sums[groupOf(id)] += Hashing.farmHashFingerprint64()
                    .hashString(id + "@" + revision, StandardCharsets.UTF_8)
                    .asLong();
        });
        return new Digests(
                count[0], Arrays.stream(sums).mapToObj(Long::toHexString).toList());
    }

    static int groupOf(String id) {
        return Math.floorMod(id.hashCode(), GROUPS);
    }
}
