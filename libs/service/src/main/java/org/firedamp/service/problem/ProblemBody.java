package org.firedamp.service.problem;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A problem detail as it is sent, and as a failed job keeps it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonIgnoreProperties(ignoreUnknown = true)
@Schema(name = "Problem", description = "An RFC 9457 problem detail.")
public record ProblemBody(
        String type,
        String title,
        int status,
        @Schema(description = "The cause and the remedy.") String detail,

        @Schema(description = "The path that was asked for.") @Nullable
        String instance,

        @Schema(description = "The parameter or field at fault, or the option that settles it.") @Nullable
        String parameter,

        @Schema(description = "The line of the file, from 1.") @Nullable
        Long line,

        @Schema(description = "The header of the column at fault.") @Nullable
        String column,

        @Schema(description = "Values that the parameter can take here, such as the file's headers.") @Nullable
        List<String> choices) {}
