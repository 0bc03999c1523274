package dev.cocomo.portfolio.mart;

import dev.cocomo.model.input.InvalidInputException;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnectOptions;
import java.net.URI;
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

    private final PgConnectOptions options;

    private MartConnection(String url) {
        try {
            options = PgConnectOptions.fromUri(url.replaceFirst("^jdbc:", ""));
        } catch (IllegalArgumentException e) {
            // The cause quotes the URL, and with it the password.
            throw new InvalidInputException(
                    MartSettings.URL, "must be like postgresql://user:password@host:5432/database");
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
