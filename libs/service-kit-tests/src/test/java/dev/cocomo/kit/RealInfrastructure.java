package dev.cocomo.kit;

import dev.cocomo.testkit.Infrastructure;
import io.quarkus.test.common.QuarkusTestResource;

/** Starts a broker and a store for this module's tests. Quarkus looks for the annotation only among them. */
@QuarkusTestResource(Infrastructure.class)
final class RealInfrastructure {}
