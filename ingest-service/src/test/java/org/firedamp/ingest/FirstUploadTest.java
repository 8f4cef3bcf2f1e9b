package org.firedamp.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.ingest.Platform.DATASETS;
import static org.firedamp.ingest.Platform.partner;

import java.net.URLEncoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What helps someone who has not read the manual. */
class FirstUploadTest {
    private static final String DRY_RUN = DATASETS + "?kind=in-situ&dryRun=true";

    @Test
    void theExampleReadsWithoutAQuestionOrAWarning() {
        String csv =
                partner("new").get(DATASETS + "/example").expect(200).get("csv").asString();
        JsonNode preview = partner("new").upload(DRY_RUN, csv).expect(200);

        assertThat(csv).startsWith("# Simulated");
        assertThat(preview.get("warnings")).isEmpty();
        assertThat(preview.get("rows").asLong()).isEqualTo(csv.lines().count() - 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,Gas [ppm],Other     | column.ch4_ppm | Gas [ppm]
            time,CH4 [ppm],CH4 [ppm] | column.ch4_ppm | #3
            time,CH4,Other           | unit.ch4_ppm   | ppm
            """)
    void aRefusalListsTheValuesThatSettleIt(String header, String option, String choice) {
        String file = header + "\n2022-06-14T08:00:00Z,2.1,2.2\n2022-06-14T08:00:01Z,2.0,2.1\n";
        JsonNode problem = partner("new").upload(DRY_RUN, file).expect(422);

        assertThat(problem.get("parameter").asString()).isEqualTo(option);
        assertThat(problem.get("choices")).map(JsonNode::asString).contains(choice);
        partner("new")
                .upload(DRY_RUN + "&" + option + "=" + URLEncoder.encode(choice, UTF_8), file)
                .expect(200);
    }
}
