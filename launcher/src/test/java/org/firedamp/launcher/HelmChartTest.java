package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.KubernetesResource;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyPeer;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyPort;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicySpec;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.firedamp.db.ContainerDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelmChartTest {
    static final String EVERY_OPTION = """
            images: {prefix: registry.example.org/firedamp, tag: "7", pullSecrets: [registry]}
            existingSecret: ours
            maxUploadMegabytes: 5000
            settings: {FIREDAMP_MAX_LINE_SIZE: 2MB}
            database:
              external:
                url: jdbc:postgresql://db.example.org:6432/methane?sslmode=verify-full
                user: manager
                peers: [{ipBlock: {cidr: 192.0.2.1/32}}]
            flux:
              replicas: 3
              settings: {FIREDAMP_MAX_LINE_SIZE: 3MB}
              autoscaling: {enabled: false}
            ingress: {enabled: true, className: nginx, host: methane.example.org, tlsSecret: certificate}
            networkPolicy:
              gatewayFrom: [{namespaceSelector: {matchLabels: {team: ingress}}}]
              gatewayEgress: [{ports: [{port: 443}]}]
            metrics: {enabled: true}
            podAnnotations: {team: methane}
            nodeSelector: {pool: methane}
            tolerations: [{key: methane, operator: Exists}]
            """;
    static final Map<String, String> MISTAKES = Map.of(
            "gatway: {replicas: 2}", "gatway",
            "flux: {replicas: many}", "replicas",
            "flux: {autoscaling: {minReplicas: 9}}", "minReplicas",
            "ingress: {enabled: true}", "ingress.host",
            "database: {external: {url: 'jdbc:postgresql://db/x'}}", "existingSecret",
            "{existingSecret: ours, database: {external: {url: 'jdbc:postgresql://db/x?password=p'}}}", "url");

    @TempDir
    static Path folder;

    static List<String> rendered;
    static HelmChart byDefault;
    static HelmChart configured;

    @BeforeAll
    static void lintAndRender() throws IOException {
        List<String> values = new ArrayList<>(List.of("{}", "{}", EVERY_OPTION));
        values.addAll(MISTAKES.keySet());
        rendered = HelmChart.lintAndRender(folder, values.toArray(String[]::new));
        byDefault = HelmChart.parse(rendered.get(0));
        configured = HelmChart.parse(rendered.get(2));
    }

    static Container containerOf(HelmChart chart, String component) {
        return chart.pods().get(component).getSpec().getContainers().get(0);
    }

    static String variable(String component, String name) {
        return containerOf(configured, component).getEnv().stream()
                .filter(variable -> variable.getName().equals(name))
                .map(EnvVar::getValue)
                .reduce((first, second) -> "set twice")
                .orElseThrow();
    }

    /** The API's types keep what they do not know under this name. */
    static List<Object> unknownFields(Object part) throws ReflectiveOperationException {
        List<Object> unknown = new ArrayList<>();
        if (part instanceof List<?> list) {
            for (Object item : list) {
                unknown.addAll(unknownFields(item));
            }
        } else if (part instanceof KubernetesResource) {
            for (Method getter : part.getClass().getDeclaredMethods()) {
                if (getter.getName().equals("getAdditionalProperties")) {
                    unknown.addAll(((Map<?, ?>) getter.invoke(part)).keySet());
                } else if (getter.getName().startsWith("get") && getter.getParameterCount() == 0) {
                    unknown.addAll(unknownFields(getter.invoke(part)));
                }
            }
        }
        return unknown;
    }

    @Test
    void everyFieldIsOneOfTheKubernetesApi() throws ReflectiveOperationException {
        assertThat(unknownFields(byDefault.objects())).isEmpty();
        assertThat(unknownFields(configured.objects())).isEmpty();
        assertThat(unknownFields(HelmChart.parse(rendered.get(0).replace("failureThreshold", "failures"))
                        .objects()))
                .contains("failures");
    }

    @Test
    void mistakenValuesAreRefusedByName() {
        List<String> causes = List.copyOf(MISTAKES.values());
        for (int i = 0; i < causes.size(); i++) {
            assertThat(rendered.get(3 + i)).startsWith("refused: ").contains(causes.get(i));
        }
    }

    @Test
    void everyPodIsConfinedAndLimited() {
        assertThat(byDefault.pods())
                .containsOnlyKeys("gateway", "ingest", "flux", "inventory", "migration", "database")
                .allSatisfy((component, pod) -> {
                    Container container = containerOf(byDefault, component);
                    assertThat(pod.getSpec().getSecurityContext().getRunAsNonRoot())
                            .isTrue();
                    assertThat(pod.getSpec().getSecurityContext().getRunAsUser())
                            .isPositive();
                    assertThat(pod.getSpec().getAutomountServiceAccountToken()).isFalse();
                    assertThat(container.getSecurityContext().getReadOnlyRootFilesystem())
                            .isTrue();
                    assertThat(container.getSecurityContext().getAllowPrivilegeEscalation())
                            .isFalse();
                    assertThat(container.getSecurityContext().getCapabilities().getDrop())
                            .containsExactly("ALL");
                    assertThat(container.getResources().getRequests()).containsKeys("cpu", "memory");
                    assertThat(container.getResources().getLimits()).containsKey("memory");
                });
        assertThat(containerOf(byDefault, "database").getImage()).isEqualTo(ContainerDatabase.IMAGE);
        assertThat(containerOf(byDefault, "flux")
                        .getLivenessProbe()
                        .getHttpGet()
                        .getPath())
                .isEqualTo("/actuator/health/liveness");
    }

    @Test
    void secretsAreGeneratedOrGivenAndHaveTheNamesThatTheScriptWrites() throws IOException {
        Map<String, String> generated = byDefault.all(Secret.class).get(0).getData();

        assertThat(generated.values())
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(HelmChart.parse(rendered.get(1))
                        .all(Secret.class)
                        .get(0)
                        .getData()
                        .values());
        assertThat(Files.readAllLines(ComposeFile.newSecrets(folder)))
                .map(line -> line.replaceFirst("=.*", ""))
                .containsExactlyInAnyOrderElementsOf(generated.keySet());
        assertThat(configured.all(Secret.class)).isEmpty();
        assertThat(containerOf(configured, "gateway").getEnv())
                .filteredOn(variable -> variable.getName().matches(".*(PASSWORD|SECRET|KEY)"))
                .hasSize(3)
                .allMatch(variable ->
                        variable.getValueFrom().getSecretKeyRef().getName().equals("ours"));
    }

    @Test
    void anUpgradeKeepsTheSecrets() throws IOException {
        Map<String, String> installed = byDefault.all(Secret.class).get(0).getData();

        HelmChart upgraded =
                HelmChart.parse(HelmChart.lintAndRender(folder, installed, "{}").get(0));

        assertThat(upgraded.all(Secret.class).get(0).getData()).isEqualTo(installed);
    }

    @Test
    void theNetworkAllowsTheCallsThatAreMadeAndNoOther() {
        List<String> allowed = new ArrayList<>();
        byDefault
                .pods()
                .forEach((from, caller) -> byDefault.pods().forEach((to, called) -> {
                    boolean connects = containerOf(byDefault, to).getPorts().stream()
                            .anyMatch(port -> policyOf(caller).getEgress().stream()
                                            .anyMatch(rule -> allows(
                                                    rule.getTo(), rule.getPorts(), called, port.getContainerPort()))
                                    && policyOf(called).getIngress().stream()
                                            .anyMatch(rule -> allows(
                                                    rule.getFrom(), rule.getPorts(), caller, port.getContainerPort())));
                    if (connects) {
                        allowed.add(from + " > " + to);
                    }
                }));

        assertThat(allowed)
                .containsExactlyInAnyOrder(
                        "gateway > ingest",
                        "gateway > flux",
                        "gateway > inventory",
                        "flux > ingest",
                        "flux > inventory",
                        "ingest > inventory",
                        "gateway > database",
                        "ingest > database",
                        "flux > database",
                        "inventory > database",
                        "migration > database");
    }

    static NetworkPolicySpec policyOf(PodTemplateSpec pod) {
        List<NetworkPolicySpec> policies = byDefault.all(NetworkPolicy.class).stream()
                .map(NetworkPolicy::getSpec)
                .filter(policy ->
                        HelmChart.isSelected(pod, policy.getPodSelector().getMatchLabels()))
                .toList();
        assertThat(policies).hasSize(1);
        assertThat(policies.get(0).getPolicyTypes()).containsExactly("Ingress", "Egress");
        return policies.get(0);
    }

    static boolean allows(List<NetworkPolicyPeer> peers, List<NetworkPolicyPort> ports, PodTemplateSpec pod, int port) {
        return (ports.isEmpty()
                        || ports.stream().anyMatch(open -> open.getPort().getIntVal() == port))
                && (peers.isEmpty()
                        || peers.stream()
                                .anyMatch(peer -> HelmChart.isSelected(
                                        pod, peer.getPodSelector().getMatchLabels())));
    }

    @Test
    void theAutoscalerAloneSetsTheNumberOfWorkers() {
        String scaled = byDefault
                .all(HorizontalPodAutoscaler.class)
                .get(0)
                .getSpec()
                .getScaleTargetRef()
                .getName();

        assertThat(byDefault.all(Deployment.class))
                .filteredOn(deployment -> deployment.getSpec().getReplicas() == null)
                .map(deployment -> deployment.getMetadata().getName())
                .containsExactly(scaled)
                .containsExactly("test-firedamp-flux");
        assertThat(configured.all(HorizontalPodAutoscaler.class)).isEmpty();
        assertThat(configured.all(Deployment.class))
                .anyMatch(deployment -> deployment.getSpec().getReplicas() == 3);
    }

    @Test
    void anExternalDatabaseReplacesTheBundledOne() {
        assertThat(configured.pods())
                .doesNotContainKey("database")
                .allSatisfy((component, pod) -> assertThat(variable(component, "FIREDAMP_DB_URL"))
                        .isEqualTo("jdbc:postgresql://db.example.org:6432/methane?sslmode=verify-full"));
        assertThat(variable("migration", "FIREDAMP_DB_USER")).isEqualTo("manager");
        assertThat(configured.all(NetworkPolicy.class))
                .hasSize(5)
                .allMatch(policy -> policy.getSpec().getEgress().stream()
                        .anyMatch(rule -> rule.getPorts().get(0).getPort().getIntVal() == 6432
                                && rule.getTo().get(0).getIpBlock().getCidr().equals("192.0.2.1/32")));
    }

    @Test
    void settingsReachTheServicesAndTheIngressFollowsTheUploadLimit() {
        assertThat(variable("ingest", "FIREDAMP_MAX_UPLOAD_SIZE")).isEqualTo("5000MB");
        assertThat(variable("ingest", "FIREDAMP_MAX_LINE_SIZE")).isEqualTo("2MB");
        assertThat(variable("flux", "FIREDAMP_MAX_LINE_SIZE")).isEqualTo("3MB");
        assertThat(containerOf(configured, "flux").getImage()).isEqualTo("registry.example.org/firedamp/flux:7");
        assertThat(configured.all(Ingress.class).get(0).getMetadata().getAnnotations())
                .containsEntry("nginx.ingress.kubernetes.io/proxy-body-size", "5001m");
        assertThat(configured.pods().get("flux").getMetadata().getAnnotations())
                .containsEntry("prometheus.io/port", "8082")
                .containsEntry("team", "methane");
        assertThat(configured.pods().get("gateway").getMetadata().getAnnotations())
                .doesNotContainKey("prometheus.io/port");
    }

    @Test
    void theImagesHaveTheProjectsVersion() throws IOException {
        String version = Files.readString(Launched.CHECKOUT.resolve("pom.xml"))
                .replaceFirst("(?s).*?</parent>.*?<version>(.*?)<.*", "$1");

        assertThat(containerOf(byDefault, "gateway").getImage()).isEqualTo("firedamp/gateway:" + version);
        assertThat(Files.readAllLines(ComposeFile.FILE))
                .filteredOn(line -> line.contains("image: firedamp/"))
                .hasSize(5)
                .allMatch(line -> line.endsWith(":" + version));
    }
}
