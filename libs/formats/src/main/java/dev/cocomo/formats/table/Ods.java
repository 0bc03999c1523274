package dev.cocomo.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an OpenDocument spreadsheet, in one pass over its content. */
final class Ods {
    private static final String MEDIA_TYPE = "application/vnd.oasis.opendocument.spreadsheet";
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?");
    private static final int LAST_ROW = 1 << 24;

    private final XMLStreamReader xml;
    /** Of all sheets, since a few bytes can repeat a row any number of times in each. */
    private long cellsRead;

    private Ods(XMLStreamReader xml) {
        this.xml = xml;
    }

    static boolean matches(byte[] bytes) {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            ZipArchiveEntry type = zip.getEntry("mimetype");
            return type != null
                    && new String(zip.getInputStream(type).readNBytes(MEDIA_TYPE.length()), ISO_8859_1)
                            .equals(MEDIA_TYPE);
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }

    /** Chooses the sheet as {@link Xlsx#read} does. */
    static Grid read(byte[] bytes, @Nullable String chosen, Predicate<Grid> wanted, List<String> notes) {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            XlsxBounds.checkUnpackedSize(zip, Collections.list(zip.getEntries()));
            XMLInputFactory factory = new InputFactoryImpl();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            try (InputStream content = zip.getInputStream(zip.getEntry("content.xml"))) {
                return new Ods(factory.createXMLStreamReader(content)).search(chosen, wanted, notes);
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new InvalidInputException("", "the .ods file is damaged or protected by a password");
        }
    }

    private Grid search(@Nullable String chosen, Predicate<Grid> wanted, List<String> notes) throws XMLStreamException {
        List<String> names = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        Grid found = new Grid(TableFormat.ODS, false);
        String foundName = "";
        String style = "";
        boolean settled = false;
        while (xml.hasNext()) {
            String opened = nextOpened();
            if (opened.equals("style")) {
                style = attribute("name");
            } else if (opened.equals("table-properties") && attribute("display").equals("false")) {
                hiddenStyles.add(style);
            } else if (opened.equals("table")) {
                String name = attribute("name");
                names.add(name);
                boolean open = chosen == null
                        ? !hiddenStyles.contains(attribute("style-name"))
                        : isNamed(chosen, name, names.size());
                if (open && !settled) {
                    Grid grid = sheet();
                    settled = chosen != null || wanted.test(grid);
                    if (settled || found.lines().isEmpty()) {
                        found = grid;
                        foundName = name;
                    }
                }
            }
        }
        if (chosen != null && !settled) {
            throw Xlsx.noSuchSheet(chosen, names);
        }
        return found.among(names, chosen == null ? foundName : null, notes);
    }

    private static boolean isNamed(String chosen, String name, int position) {
        return chosen.equalsIgnoreCase(name) || chosen.equals(String.valueOf(position));
    }

    private Grid sheet() throws XMLStreamException {
        Grid grid = new Grid(TableFormat.ODS, false);
        int number = 0;
        while (!closes("table")) {
            if (nextOpened().equals("table-row")) {
                int times = repeats("number-rows-repeated");
                boolean hidden = attribute("visibility").matches("collapse|filter");
                BitSet typed = new BitSet();
                List<String> cells = row(typed);
                cellsRead += (long) times * cells.size();
                if (cellsRead > TableLimits.CELLS) {
                    throw TableLimits.exceeded(TableLimits.CELLS, "cells");
                }
                for (int i = 1; i <= times && !cells.isEmpty(); i++) {
                    grid.add(number + i, cells, typed);
                    if (hidden) {
                        grid.hide(number + i);
                    }
                }
                number = Math.min(number + times, LAST_ROW);
            }
        }
        return grid;
    }

    /** Empty cells are only counted until a filled one follows, since a row often ends in thousands of them. */
    private List<String> row(BitSet typed) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        long position = 0;
        while (!closes("table-row")) {
            String opened = nextOpened();
            if (opened.endsWith("table-cell")) {
                int times = repeats("number-columns-repeated");
                String stored = storedValue();
                String shown = text(opened);
                String text = stored.isEmpty() ? shown : stored;
                if (!text.isEmpty()) {
                    if (position + times > TableLimits.COLUMNS) {
                        throw TableLimits.exceeded(TableLimits.COLUMNS, "columns");
                    }
                    cells.addAll(Collections.nCopies((int) position - cells.size(), ""));
                    typed.set(cells.size(), cells.size() + times, !stored.isEmpty());
                    cells.addAll(Collections.nCopies(times, text));
                }
                position += times;
            }
        }
        return cells;
    }

    /** A number or a date, which no locale can touch; empty for text. */
    private String storedValue() {
        String value = attribute("value");
        String type = attribute("value-type");
        if (type.equals("string") || !NUMBER.matcher(value).matches()) {
            return attribute("date-value");
        }
        return Xlsx.shownNumber(new BigDecimal(value), type.equals("percentage"));
    }

    private String text(String element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean inComment = false;
        while (!closes(element)) {
            String opened = nextOpened();
            inComment = opened.equals("annotation") || (inComment && !closes("annotation"));
            if (!inComment && xml.isCharacters()) {
                text.append(xml.getText());
            } else if (!inComment && opened.matches("p|s|tab|line-break")) {
                text.append(opened.equals("s") ? ' ' : '\n');
            }
        }
        return text.toString().strip();
    }

    private String nextOpened() throws XMLStreamException {
        return xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
    }

    private boolean closes(String element) {
        return xml.isEndElement() && xml.getLocalName().equals(element);
    }

    private int repeats(String name) {
        String times = attribute(name);
        return times.isEmpty() ? 1 : Math.max(1, Math.min(Integer.parseInt(times), LAST_ROW));
    }

    private String attribute(String name) {
        return IntStream.range(0, xml.getAttributeCount())
                .filter(i -> xml.getAttributeLocalName(i).equals(name))
                .mapToObj(xml::getAttributeValue)
                .findFirst()
                .orElse("");
    }
}
