package dev.cocomo.source.history;

import dev.cocomo.source.folder.Entry;

/** How one file's lines changed. The entry is the newer version, unless the file is gone. */
record FileChange(Entry entry, int added, int modified, int deleted) {
    int written() {
        return added + modified;
    }
}
