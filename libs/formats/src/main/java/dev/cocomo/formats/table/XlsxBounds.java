package dev.cocomo.formats.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Looks a workbook over before it is read. The reader holds a whole row and all shared texts in memory, and makes room
 * for any column that a cell claims to be in, so a file of a few bytes could fill the heap.
 */
final class XlsxBounds {
    private static final int WIDEST_ROW = 16_384;
    private static final int MOST_SHARED_TEXTS = 4_000_000;
    private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{1,3}+\\d{1,7}+");

    private XlsxBounds() {}

    static void check(byte[] workbook) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            checkUnpackedSize(zip, parts);
            XMLInputFactory xml = new InputFactoryImpl();
            xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            for (ZipArchiveEntry part : parts) {
                try (InputStream content = zip.getInputStream(part)) {
                    checkShape(xml.createXMLStreamReader(content));
                } catch (XMLStreamException e) {
                    // Pictures are not XML, and the reader gets no further into a damaged part than this did.
                }
            }
        }
    }

    /** Unpacks and counts, since the sizes that an archive declares may be false. */
    static void checkUnpackedSize(ZipFile zip, List<ZipArchiveEntry> parts) throws IOException {
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry part : parts) {
            try (InputStream content = zip.getInputStream(part)) {
                for (int read = 0; read >= 0; read = content.read(buffer)) {
                    unpacked += read;
                    if (Math.max(unpacked, part.getSize()) > TableLimits.UNPACKED_XLSX_BYTES) {
                        throw TableLimits.exceeded(TableLimits.UNPACKED_XLSX_BYTES >> 20, "MiB once unpacked");
                    }
                }
            }
        }
    }

    private static void checkShape(XMLStreamReader xml) throws XMLStreamException {
        int texts = 0;
        int cells = 0;
        // Other parts have elements named c too, such as the calculation chain, but no rows.
        boolean hasRows = false;
        while (xml.hasNext()) {
            int event = xml.next();
            String opened = event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("row")) {
                cells = 0;
            }
            hasRows |= opened.equals("row");
            if (opened.equals("si") && ++texts > MOST_SHARED_TEXTS) {
                throw TableLimits.exceeded(MOST_SHARED_TEXTS, "different texts");
            }
            if (hasRows && opened.equals("c")) {
                checkAddress(xml.getAttributeValue(null, "r"));
                if (++cells > WIDEST_ROW) {
                    throw TableLimits.exceeded(TableLimits.COLUMNS, "columns");
                }
            }
        }
    }

    private static void checkAddress(@Nullable String address) {
        if (address != null && !ADDRESS.matcher(address).matches()) {
            throw new InvalidInputException("", "the workbook is damaged: it has a cell at " + Excerpt.of(address));
        }
    }
}
