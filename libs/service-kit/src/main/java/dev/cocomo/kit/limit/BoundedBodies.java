package dev.cocomo.kit.limit;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;

/** Holds a body that did not declare its length to the same limits as one that did. */
@Provider
public final class BoundedBodies implements ReaderInterceptor {
    private final CurrentVertxRequest request;

    BoundedBodies(CurrentVertxRequest request) {
        this.request = request;
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext body) throws IOException {
        Claim claim = request.getCurrent().get(RequestLimits.CLAIM);
        if (claim != null) {
            // A caller who hangs up does not stop the work, so it must go on counting until the route returns.
            Runnable letGo = claim.hold();
            CurrentRequestManager.get().registerCompletionCallback(failure -> letGo.run());
            body.setInputStream(new Bounded(body.getInputStream(), claim));
        }
        return body.proceed();
    }

    private static final class Bounded extends FilterInputStream {
        private final Claim claim;
        private long count;

        Bounded(InputStream body, Claim claim) {
            super(body);
            this.claim = claim;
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
            claim.require(count);
        }
    }
}
