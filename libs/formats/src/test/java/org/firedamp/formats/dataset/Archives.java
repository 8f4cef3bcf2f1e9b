package org.firedamp.formats.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs test files. */
final class Archives {
    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Archives() {}

    static byte[] gzip(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Name, text, name, text. */
    static byte[] zip(String... files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < files.length; i += 2) {
                ZipEntry entry = new ZipEntry(files[i]);
                entry.setTime(1_600_000_000_000L);
                out.putNextEntry(entry);
                out.write(files[i + 1].getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The parts of a workbook with sheets S0, S1, …, from rows of cells between bars; d marks a date and p a percentage. */
    static String[] workbookParts(String... sheets) {
        List<String> parts = new ArrayList<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < sheets.length; i++) {
            names.append("<sheet name='S%d' sheetId='%d' r:id='r%d'/>".formatted(i, i + 1, i));
            links.append("<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/s%d.xml'/>"
                    .formatted(i, RELATIONS, i));
            parts.addAll(List.of("xl/worksheets/s" + i + ".xml", sheet(sheets[i])));
        }
        parts.addAll(List.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + RELATIONS + "'><sheets>" + names + "</sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + links + "</Relationships>",
                "xl/styles.xml",
                "<styleSheet" + MAIN
                        + "><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='10'/></cellXfs></styleSheet>"));
        return parts.toArray(String[]::new);
    }

    private static String sheet(String table) {
        StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
        List<String> rows = table.lines().toList();
        for (int row = 1; row <= rows.size(); row++) {
            xml.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : rows.get(row - 1).split("\\|", -1)) {
                xml.append("<c r='").append(column++).append(row).append("' ");
                xml.append(
                        cell.matches("[dp]?[\\d.]+")
                                ? "s='" + ("dp".indexOf(cell.charAt(0)) + 1) + "'><v>" + cell.replaceAll("[dp]", "")
                                        + "</v></c>"
                                : "t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            xml.append("</row>");
        }
        return xml.append("</sheetData></worksheet>").toString();
    }
}
