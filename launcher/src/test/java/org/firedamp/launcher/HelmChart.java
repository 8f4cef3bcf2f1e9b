package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.SecretKeySelector;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServicePort;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.firedamp.db.ServiceSchema;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The chart as Helm renders it, in the types of the Kubernetes API. */
record HelmChart(List<HasMetadata> objects) {
    private static final JsonMapper JSON = new JsonMapper();
    private static final List<Class<? extends HasMetadata>> KINDS = List.of(
            io.fabric8.kubernetes.api.model.apps.Deployment.class,
            StatefulSet.class,
            Job.class,
            Service.class,
            Secret.class,
            Ingress.class,
            NetworkPolicy.class,
            PodDisruptionBudget.class,
            HorizontalPodAutoscaler.class);

    /** Lints, and renders with each file of values. In a JVM of its own: one that has loaded Helm ignores SIGTERM. */
    static final class Program {
        public static void main(String[] valueFiles) throws IOException {
            Helm helm = new Helm(Path.of(System.getProperty("chart")));
            LintResult lint = helm.lint().strict().call();
            lint.getMessages().forEach(System.out::println);
            for (String file : valueFiles) {
                String rendered;
                try {
                    rendered = helm.template()
                            .withName("test")
                            .withKubeVersion("1.30.0")
                            .withValuesFile(Path.of(file))
                            .call();
                } catch (IllegalStateException refusal) {
                    rendered = "refused: " + refusal.getMessage();
                }
                Files.writeString(Path.of(file + ".out"), rendered);
            }
            System.exit(lint.isFailed() ? 1 : 0);
        }
    }

    /** For each set of values, the manifests, or "refused: " and the reason. Fails on a complaint of the linter. */
    static List<String> lintAndRender(Path folder, String... values) throws IOException {
        return lintAndRender(folder, Map.of(), values);
    }

    static List<String> lintAndRender(Path folder, Map<String, String> installedSecret, String... values)
            throws IOException {
        List<String> files = new ArrayList<>();
        for (String yaml : values) {
            files.add(Files.writeString(Files.createTempFile(folder, "values", ".yaml"), yaml)
                    .toString());
        }
        List<String> command = new ArrayList<>(List.of(
                Launched.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Dchart=" + Launched.CHECKOUT.resolve("helm/firedamp"),
                "-cp",
                Stream.of(System.getProperty("java.class.path").split(":"))
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .reduce((path, entry) -> path + ":" + entry)
                        .orElseThrow(),
                Program.class.getName()));
        command.addAll(files);
        try (StandInCluster cluster = new StandInCluster(installedSecret)) {
            new Launched(folder, cluster.environment(folder), command).awaitExit(0);
        }
        List<String> rendered = new ArrayList<>();
        for (String file : files) {
            rendered.add(Files.readString(Path.of(file + ".out")));
        }
        return rendered;
    }

    static HelmChart parse(String manifests) {
        assertThat(manifests).doesNotStartWith("refused: ");
        List<HasMetadata> objects = new ArrayList<>();
        for (Object document : new Yaml().loadAll(manifests)) {
            if (document != null) {
                JsonNode object = JSON.valueToTree(document);
                Class<? extends HasMetadata> kind = KINDS.stream()
                        .filter(known -> HasMetadata.getKind(known)
                                        .equals(object.path("kind").asString(""))
                                && HasMetadata.getApiVersion(known)
                                        .equals(object.path("apiVersion").asString("")))
                        .findAny()
                        .orElseThrow(() -> new AssertionError("no kind of the API: " + object));
                objects.add(JSON.treeToValue(object, kind));
            }
        }
        return new HelmChart(objects);
    }

    <T> List<T> all(Class<T> kind) {
        return objects.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** By component. */
    Map<String, PodTemplateSpec> pods() {
        Map<String, PodTemplateSpec> pods = new TreeMap<>();
        Stream.of(
                        all(io.fabric8.kubernetes.api.model.apps.Deployment.class).stream()
                                .map(owner -> owner.getSpec().getTemplate()),
                        all(StatefulSet.class).stream()
                                .map(owner -> owner.getSpec().getTemplate()),
                        all(Job.class).stream().map(owner -> owner.getSpec().getTemplate()))
                .flatMap(templates -> templates)
                .forEach(pod -> pods.put(pod.getMetadata().getLabels().get("app.kubernetes.io/component"), pod));
        return pods;
    }

    static boolean isSelected(PodTemplateSpec pod, Map<String, String> labels) {
        return pod.getMetadata().getLabels().entrySet().containsAll(labels.entrySet());
    }

    Deployment deployment() {
        Map<ServiceSchema, Deployment.Container> services = new EnumMap<>(ServiceSchema.class);
        for (ServiceSchema service : ServiceSchema.values()) {
            services.put(service, container(service.id()));
        }
        return new Deployment(container("database"), container("migration"), services, false);
    }

    private Deployment.Container container(String component) {
        PodTemplateSpec pod = pods().get(component);
        Container container = pod.getSpec().getContainers().get(0);
        Map<String, String> environment = new TreeMap<>();
        container.getEnv().forEach(variable -> environment.put(variable.getName(), valueOf(variable)));
        return new Deployment.Container(
                all(Service.class).stream()
                        .filter(service -> isSelected(pod, service.getSpec().getSelector()))
                        .map(service -> addressOf(service, container))
                        .findAny()
                        .orElse(""),
                container.getImage().replaceAll(".*/|:.*", ""),
                container.getArgs(),
                environment,
                container
                        .getResources()
                        .getLimits()
                        .get("memory")
                        .getNumericalAmount()
                        .toPlainString(),
                Stream.of(container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe())
                        .filter(probe -> probe != null && probe.getHttpGet() != null)
                        .map(probe -> probe.getHttpGet().getPath())
                        .toList());
    }

    private static String addressOf(Service service, Container behind) {
        ServicePort port = service.getSpec().getPorts().get(0);
        if (behind.getPorts().stream()
                .noneMatch(open -> open.getName().equals(port.getTargetPort().getStrVal())
                        && open.getContainerPort().equals(port.getPort()))) {
            throw new AssertionError(service.getMetadata().getName() + " does not lead to its pods' port");
        }
        return service.getMetadata().getName() + ":" + port.getPort();
    }

    private String valueOf(EnvVar variable) {
        if (variable.getValueFrom() == null) {
            return variable.getValue();
        }
        SecretKeySelector wanted = variable.getValueFrom().getSecretKeyRef();
        return all(Secret.class).stream()
                .filter(secret -> secret.getMetadata().getName().equals(wanted.getName()))
                .map(secret -> secret.getData().get(wanted.getKey()))
                .filter(Objects::nonNull)
                .map(encoded -> new String(Base64.getDecoder().decode(encoded), UTF_8))
                .findAny()
                .orElseThrow(() -> new AssertionError("no secret holds " + wanted));
    }
}
