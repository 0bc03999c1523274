package dev.cocomo.kit.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** A page's form with one file, and the other fields that are filled in. */
public final class UploadForm {
    private final Map<String, String> fields = new HashMap<>();
    private byte[] file = {};

    public UploadForm(MultipartFormDataInput form, int mostBytes) throws IOException {
        for (var field : form.getValues().entrySet()) {
            FormValue value = field.getValue().iterator().next();
            if (value.isFileItem()) {
                try (InputStream content = value.getFileItem().getInputStream()) {
                    file = Uploads.read(content, mostBytes);
                }
            } else if (!value.getValue().isBlank()) {
                fields.put(field.getKey(), value.getValue().strip());
            }
        }
    }

    public Map<String, String> fields() {
        return fields;
    }

    public byte[] file() {
        return file;
    }
}
