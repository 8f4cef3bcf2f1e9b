package org.firedamp.service.paging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class FormulasTest {

    @Example
    void whatWouldRunGetsAnApostropheWhereverACellCouldStart() {
        Map.of(
                        "=1+1", "'=1+1",
                        " @SUM(A1)", "' @SUM(A1)",
                        "\t=1+1", "'\t'=1+1",
                        "\rtext", "'\rtext",
                        "\uFEFF\u00A0-1+1", "'\uFEFF\u00A0-1+1",
                        "\uFF1D1+1", "'\uFF1D1+1",
                        "a;=1+1", "a;'=1+1",
                        "a\r\n+1", "a\r\n'+1",
                        "a;\"=1+1\"", "a;'\"=1+1\"",
                        "a; -1+A1", "a;' -1+A1")
                .forEach((text, safe) -> assertThat(Tabular.asText(text)).isEqualTo(safe));
    }

    @Example
    void otherTextStaysAsItIs() {
        for (String text : List.of("", "Pniówek V", "a-b=c", "a; b", "18.2; -32.1; -1.0E-4", "2022-06-14T08:00:00Z")) {
            assertThat(Tabular.asText(text)).isEqualTo(text);
        }
    }

    @Property(seed = "8", tries = 3000)
    void noCellStartsWithASignUnderAnyDelimiterAndNothingIsLost(
            @ForAll @Chars({'=', '+', '-', '@', ';', '\t', '\r', '\n', ' ', '"', 'a'}) @StringLength(max = 12)
                    String text) {
        String safe = Tabular.asText(text);

        assertThat(safe.split("[;\t\r\n]")).noneMatch(cell -> cell.matches("[ \"]*[=+@-].*"));
        assertThat(safe.replace("'", "")).isEqualTo(text);
    }
}
