package dev.cocomo.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.io.IOException;

/** Writes an object of the Kubernetes model without the unknown fields that it carries along. */
final class KnownFields extends JacksonAnnotationIntrospector {
    private static final ObjectMapper JSON = new ObjectMapper().setAnnotationIntrospector(new KnownFields());

    static JsonNode of(Object object) throws IOException {
        return JSON.readTree(JSON.writeValueAsString(object));
    }

    @Override
    public Boolean hasAnyGetter(Annotated member) {
        return false;
    }

    @Override
    public boolean hasIgnoreMarker(AnnotatedMember member) {
        return member.getName().equals("getAdditionalProperties") || super.hasIgnoreMarker(member);
    }
}
