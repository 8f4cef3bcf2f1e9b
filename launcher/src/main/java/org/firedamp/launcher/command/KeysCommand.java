package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.text;
import static org.firedamp.launcher.terminal.Cells.time;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.firedamp.launcher.client.Exit;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.client.Query;
import org.firedamp.launcher.terminal.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

@Command(
        name = "keys",
        description = "Create, list and revoke keys.",
        subcommands = {
            KeysCommand.Create.class,
            KeysCommand.ListAll.class,
            KeysCommand.Revoke.class,
            KeysCommand.Current.class
        },
        footerHeading = "%nExamples:%n",
        footer = {KeysCommand.CREATE_EXAMPLE, KeysCommand.LIST_EXAMPLE, KeysCommand.REVOKE_EXAMPLE})
public final class KeysCommand {
    static final String CREATE_EXAMPLE = "  (umask 077; firedamp keys create institute-a --role partner >a.key)";
    static final String LIST_EXAMPLE = "  firedamp keys list";
    static final String REVOKE_EXAMPLE = "  firedamp keys revoke 6f1c2a34-8d0e-4b57-9a11-3c5e7f902b68";

    KeysCommand() {}

    @Command(name = "create", description = "Issue a key, and print it this once (admin).", footer = CREATE_EXAMPLE)
    static final class Create extends GatewayCommand {
        @Parameters(paramLabel = "ORGANISATION", description = "It owns what the key uploads and runs.")
        String organisation = "";

        @Option(
                names = "--role",
                required = true,
                paramLabel = "ROLE",
                description = "Required: admin, regulator, partner or viewer.")
        String role = "";

        @Option(
                names = "--expires",
                paramLabel = "WHEN",
                description =
                        "After so many days, such as 90d; at the start of a date in UTC; or at a time with its zone.")
        String expires = "";

        @Option(names = "--json", description = Format.JSON_HELP)
        boolean json;

        Create(Surroundings around) {
            super(around);
        }

        @Override
        Exit run(Gateway gateway) throws InterruptedException {
            ObjectNode request = JsonNodeFactory.instance
                    .objectNode()
                    .put("organisation", organisation)
                    .put("role", role);
            if (!expires.isEmpty()) {
                request.put("expiresAt", expiresAt());
            }
            JsonNode issued = gateway.postOnce("/keys", request);
            if (json) {
                terminal.json(issued);
            } else {
                terminal.notice("Issued the " + text(issued, "role") + " key " + text(issued, "id") + " to "
                        + text(issued, "organisation")
                        + (issued.hasNonNull("expiresAt") ? ", until " + time(issued.path("expiresAt")) + " UTC" : "")
                        + ". It is shown this once.");
                terminal.line(text(issued, "key"));
            }
            return Exit.DONE;
        }

        /** The gateway reads dates and times, and says what is wrong with one. */
        private String expiresAt() {
            return expires.matches("\\d{1,5}d")
                    ? Instant.now()
                            .plus(Duration.ofDays(Long.parseLong(expires.replace("d", ""))))
                            .truncatedTo(ChronoUnit.SECONDS)
                            .toString()
                    : expires;
        }
    }

    @Command(name = "list", description = "List the keys, without their secrets (admin).", footer = LIST_EXAMPLE)
    static final class ListAll extends GatewayCommand {
        @Mixin
        Format format = new Format();

        ListAll(Surroundings around) {
            super(around);
        }

        @Override
        Exit run(Gateway gateway) throws InterruptedException {
            format.print(gateway, "/keys", "items", terminal, keys -> terminal.table(tableOf(keys.path("items"))));
            return Exit.DONE;
        }
    }

    @Command(name = "revoke", description = "Revoke keys at once (admin).", footer = REVOKE_EXAMPLE)
    static final class Revoke extends GatewayCommand {
        @Parameters(paramLabel = "ID", arity = "1..*", description = "A key's id, as keys list shows it.")
        List<String> ids = List.of();

        @Option(names = "--json", description = "Print the revoked ids as JSON.")
        boolean json;

        Revoke(Surroundings around) {
            super(around);
        }

        @Override
        Exit run(Gateway gateway) throws InterruptedException {
            // A secret given by mistake must not travel in a path, which proxies log.
            require(
                    ids.stream().allMatch(id -> id.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")),
                    "Give a key's id, not the key itself. keys list shows the ids.");
            ObjectNode done = JsonNodeFactory.instance.objectNode();
            ArrayNode revoked = done.putArray("revoked");
            try {
                for (String id : ids) {
                    gateway.delete("/keys/" + Query.step(id));
                    revoked.add(id);
                }
            } finally {
                if (json) {
                    terminal.json(done);
                } else {
                    revoked.forEach(id -> terminal.line("Revoked " + text(id)));
                }
            }
            return Exit.DONE;
        }
    }

    @Command(
            name = "current",
            description = "Show the organisation and role of the key in use.",
            footer = "  firedamp keys current --url https://firedamp.example.org --key-file a.key")
    static final class Current extends GatewayCommand {
        @Option(names = "--json", description = Format.JSON_HELP)
        boolean json;

        Current(Surroundings around) {
            super(around);
        }

        @Override
        Exit run(Gateway gateway) throws InterruptedException {
            JsonNode key = gateway.get("/keys/current");
            if (json) {
                terminal.json(key);
            } else {
                terminal.table(tableOf(JsonNodeFactory.instance.arrayNode().add(key)));
            }
            return Exit.DONE;
        }
    }

    private static Table tableOf(JsonNode keys) {
        return new Table(keys.valueStream()
                        .sorted(Comparator.comparing((JsonNode key) -> text(key, "organisation"))
                                .thenComparing(key -> text(key, "createdAt")))
                        .toList())
                .text("id", key -> text(key, "id"))
                .text("organisation", key -> text(key, "organisation"))
                .text("role", key -> text(key, "role"))
                .text("created (UTC)", key -> time(key.path("createdAt")))
                .text("expires (UTC)", key -> time(key.path("expiresAt")))
                .text("revoked (UTC)", key -> time(key.path("revokedAt")));
    }
}
