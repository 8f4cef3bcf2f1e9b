package org.firedamp.launcher.terminal;

import java.io.PrintWriter;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Results go to standard output. Progress, warnings and errors go to standard error, so pipes stay clean. */
public final class Terminal {
    private static final int BAR_WIDTH = 20;
    private static final int LONGEST_STAGE = 50;
    private static final int LINE_WIDTH = 100;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private String progressShown = "";

    /** @param interactive whether a person watches, so that a line can be drawn over */
    public Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    public void line(String text) {
        write(Plain.line(text) + "\n");
    }

    /** Sentences, broken into lines that hang under the first. */
    public void paragraph(String lead, String text) {
        StringBuilder line = new StringBuilder(lead);
        for (String word : text.split(" ", -1)) {
            if (line.length() > lead.length() && line.length() + word.length() > LINE_WIDTH) {
                line(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(lead.length()));
            }
            line.append(word).append(' ');
        }
        line(line.toString().stripTrailing());
    }

    public void table(Table table) {
        table.lines().forEach(this::line);
    }

    public void section(String title, Table table) {
        List<String> lines = table.lines();
        line("");
        line(title + (lines.isEmpty() ? ": none" : ":"));
        lines.forEach(this::line);
    }

    public void json(JsonNode document) {
        write(Plain.document(document.toPrettyString()) + "\n");
    }

    public void csv(String table) {
        write(Plain.document(table));
    }

    public void notice(String text) {
        endProgress();
        err.println("firedamp: " + Plain.line(text));
        err.flush();
    }

    /** A bar for a person; for a log, one line for each stage. */
    public void progress(String stage, double share) {
        String text = Plain.line(stage);
        if (interactive) {
            int percent = (int) (100 * Math.max(0, Math.min(1, share)));
            int filled = percent * BAR_WIDTH / 100;
            text = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + percent + " % "
                    + text.substring(0, Math.min(text.length(), LONGEST_STAGE));
        }
        if (!text.equals(progressShown)) {
            endProgress();
            err.print(interactive ? text : "firedamp: " + text + "\n");
            err.flush();
            progressShown = text;
        }
    }

    /** Whether some output was lost, as on a full disk. */
    public boolean hasFailed() {
        return out.checkError();
    }

    private void write(String text) {
        endProgress();
        out.print(text);
        out.flush();
    }

    private void endProgress() {
        if (interactive && !progressShown.isEmpty()) {
            err.print("\r" + " ".repeat(Table.widthOf(progressShown)) + "\r");
            err.flush();
            progressShown = "";
        }
    }
}
