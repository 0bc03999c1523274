package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.MongoThreadFactory;
import de.bwaldvogel.mongo.wire.MongoDatabaseHandler;
import de.bwaldvogel.mongo.wire.MongoExceptionHandler;
import de.bwaldvogel.mongo.wire.MongoWireReplyEncoder;
import dev.cocomo.embedded.Loopback;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A store in this process that speaks MongoDB's wire protocol and keeps its documents in one file. */
public final class EmbeddedStore implements AutoCloseable {
    /** Each thread can wait on the disk for one client, and all that wait together share one sync. */
    private static final int WORKERS = 16;

    private final EventLoopGroup acceptor = new NioEventLoopGroup(1, new MongoThreadFactory("store-acceptor"));
    private final EventLoopGroup workers = new NioEventLoopGroup(WORKERS, new MongoThreadFactory("store-worker"));
    private final ChannelGroup clients = new DefaultChannelGroup(workers.next());
    private final DurableBackend backend;
    private int port;

    private EmbeddedStore(DurableBackend backend) {
        this.backend = backend;
    }

    /** Listens on {@code port}, or on any free one if it is 0. */
    public static EmbeddedStore start(Path folder, int port) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return open(folder.resolve("documents.mv").toAbsolutePath().toString(), port);
    }

    /** {@code fileName} is as H2 takes it. */
    static EmbeddedStore open(String fileName, int port) {
        EmbeddedStore store = new EmbeddedStore(new DurableBackend(fileName));
        ChannelFuture bound = store.server().bind(Loopback.HOST, port).awaitUninterruptibly();
        if (!bound.isSuccess()) {
            store.close();
            throw new IllegalStateException(
                    "The store cannot listen on port " + port + ": "
                            + bound.cause().getMessage(),
                    bound.cause());
        }
        store.port = ((InetSocketAddress) bound.channel().localAddress()).getPort();
        return store;
    }

    /** The library's own server has no place for another {@link Wire}. */
    private ServerBootstrap server() {
        return new ServerBootstrap()
                .group(acceptor, workers)
                .channel(NioServerSocketChannel.class)
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel client) {
                        client.pipeline()
                                .addLast(
                                        new MongoWireReplyEncoder(),
                                        new Wire.Encoder(),
                                        new Wire.Decoder(),
                                        new MongoDatabaseHandler(backend, clients),
                                        new MongoExceptionHandler());
                    }
                });
    }

    public String connectionString() {
        return "mongodb://" + Loopback.HOST + ":" + port;
    }

    /** Each group of threads closes its channels as it ends. */
    @Override
    public void close() {
        for (EventLoopGroup threads : List.of(acceptor, workers)) {
            threads.shutdownGracefully(0, 5, TimeUnit.SECONDS).syncUninterruptibly();
        }
        backend.close();
    }
}
