package dev.cocomo.portfolio.mart;

import dev.cocomo.model.input.InvalidInputException;
import io.vertx.core.Vertx;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.SslMode;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnectOptions;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl;
import org.hibernate.cfg.Configuration;
import org.hibernate.reactive.mutiny.Mutiny;
import org.hibernate.reactive.pool.impl.SqlClientPoolConfiguration;
import org.hibernate.reactive.provider.ReactiveServiceRegistryBuilder;
import org.hibernate.reactive.provider.Settings;
import org.hibernate.reactive.vertx.VertxInstance;
import org.hibernate.reactive.vertx.impl.ProvidedVertxInstance;

/** Starts Hibernate Reactive for a PostgreSQL URL, without connecting yet. */
final class MartConnection implements SqlClientPoolConfiguration {
    private static final int PATIENCE_SECONDS = 60;
    private static final int CONNECT_MILLIS = 5000;
    private static final Pattern AUTHORITY = Pattern.compile("[?&]sslrootcert=([^&]*)");

    private final PgConnectOptions options;

    private MartConnection(String url) {
        try {
            options = PgConnectOptions.fromUri(url.replaceFirst("^jdbc:", ""));
        } catch (IllegalArgumentException e) {
            // The cause quotes the URL, and with it the password.
            throw new InvalidInputException(
                    MartSettings.URL, "must be like postgresql://user:password@host:5432/database");
        }
        // The client passes over this parameter of libpq's.
        Matcher parameter = AUTHORITY.matcher(url);
        if (parameter.find()) {
            String authority = URLDecoder.decode(parameter.group(1), StandardCharsets.UTF_8);
            if (!Files.isReadable(Path.of(authority))) {
                throw new InvalidInputException(MartSettings.URL, "sslrootcert: cannot read " + authority);
            }
            options.setPemTrustOptions(new PemTrustOptions().addCertPath(authority));
            // Whoever names an authority expects TLS, and the client's default is none.
            if (options.getSslMode() == SslMode.DISABLE) {
                options.setSslMode(SslMode.VERIFY_FULL);
            }
        }
        options.setMetricsName("postgresql|mart");
        options.setConnectTimeout(CONNECT_MILLIS)
                .setIdleTimeout(PATIENCE_SECONDS)
                .setHostnameVerificationAlgorithm("HTTPS");
    }

    static Mutiny.SessionFactory open(String url, Vertx vertx) {
        Configuration configuration = new Configuration()
                .addAnnotatedClasses(
                        MartProject.class, MartTag.class, MartDemand.class, MartSnapshot.class, MartSnapshotCost.class)
                .setPhysicalNamingStrategy(new PhysicalNamingStrategySnakeCaseImpl())
                // Hibernate picks its driver by this URL and may log it, so it is not given the real one.
                .setProperty(Settings.JAKARTA_JDBC_URL, "postgresql://mart/")
                .setProperty(Settings.DIALECT, "org.hibernate.dialect.PostgreSQLDialect")
                .setProperty(Settings.ALLOW_METADATA_ON_BOOT, false);
        return configuration
                .buildSessionFactory(new ReactiveServiceRegistryBuilder()
                        .addService(VertxInstance.class, new ProvidedVertxInstance(vertx))
                        .addService(SqlClientPoolConfiguration.class, new MartConnection(url))
                        .applySettings(configuration.getProperties())
                        .build())
                .unwrap(Mutiny.SessionFactory.class);
    }

    @Override
    public PoolOptions poolOptions() {
        return new PoolOptions().setMaxSize(2);
    }

    @Override
    public SqlConnectOptions connectOptions(URI placeholder) {
        return options;
    }
}
