package dev.cocomo.kit.limit;

import dev.cocomo.kit.problem.RefusedException;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Holds a body that did not declare its length to the same limit as one that did. */
@Provider
public final class BoundedBodies implements ReaderInterceptor {
    private final CurrentVertxRequest request;

    BoundedBodies(CurrentVertxRequest request) {
        this.request = request;
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext body) throws IOException {
        Long limit = request.getCurrent().get(RequestLimits.LIMIT);
        if (limit != null) {
            body.setInputStream(new Bounded(body.getInputStream(), limit));
        }
        return body.proceed();
    }

    private static final class Bounded extends FilterInputStream {
        private final long limit;
        private long count;

        Bounded(InputStream body, long limit) {
            super(body);
            this.limit = limit;
        }

        @Override
        public int read() throws IOException {
            int next = super.read();
            add(next < 0 ? 0 : 1);
            return next;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            add(Math.max(0, read));
            return read;
        }

        private void add(int bytes) {
            count += bytes;
            if (count > limit) {
                throw RefusedException.tooLarge(RequestLimits.tooLarge(limit));
            }
        }
    }
}
