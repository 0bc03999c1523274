package dev.cocomo.source.history;

import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * The machine as JGit is to see it: with no settings of the system or the user. Left to itself JGit runs git to find
 * the former, times the file system by writing a probe into the repository, and saves the result in the user's home.
 */
final class BareSystem extends SystemReader.Delegate {
    private BareSystem() {
        super(SystemReader.getInstance());
    }

    static synchronized void install() {
        if (!(SystemReader.getInstance() instanceof BareSystem)) {
            SystemReader.setInstance(new BareSystem());
        }
    }

    @Override
    public @Nullable String getenv(String variable) {
        return null;
    }

    @Override
    public FileBasedConfig openUserConfig(Config parent, FS fs) {
        return new Settings(fs);
    }

    @Override
    public FileBasedConfig openSystemConfig(Config parent, FS fs) {
        return new Settings(fs);
    }

    @Override
    public FileBasedConfig openJGitConfig(Config parent, FS fs) {
        return new Settings(fs);
    }

    /** Knows only the resolution of every file system's clock, so that none is measured. */
    private static final class Settings extends FileBasedConfig {
        Settings(FS fs) {
            super(null, null, fs);
        }

        @Override
        public @Nullable String getString(String section, String subsection, String name) {
            return section.equals("filesystem") ? "1 milliseconds" : null;
        }

        @Override
        public void load() {}

        @Override
        public void save() {}

        @Override
        public boolean isOutdated() {
            return false;
        }
    }
}
