package org.firedamp.launcher;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.persistence.Entity;
import java.net.http.HttpClient;
import java.util.List;
import org.firedamp.science.column.ColumnTrack;
import org.firedamp.science.doas.Spectrum;
import org.firedamp.science.doas.WeightingTable;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.network.ColumnSeries;
import org.firedamp.science.network.Network;
import org.firedamp.science.satellite.Soundings;
import org.firedamp.service.peer.Outbox;
import org.firedamp.service.peer.Peers;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.springframework.web.client.RestClient;

class ModuleBoundariesTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(
                    location -> !location.contains("test-classes") && !location.contains("/org/firedamp/testing/"))
            .importPackages("org.firedamp");

    @Test
    void modulesDependOnlyDownwardsAndNoServiceOnAnother() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module :
                List.of("science", "formats", "db", "service", "gateway", "ingest", "flux", "inventory", "launcher")) {
            layers = layers.layer(module).definedBy("org.firedamp." + module + "..");
        }
        layers.whereLayer("science")
                .mayNotAccessAnyLayer()
                .whereLayer("db")
                .mayNotAccessAnyLayer()
                .whereLayer("formats")
                .mayOnlyAccessLayers("science")
                .whereLayer("service")
                .mayOnlyAccessLayers("db")
                .whereLayer("gateway")
                .mayOnlyAccessLayers("service", "db")
                .whereLayer("ingest")
                .mayOnlyAccessLayers("service", "db", "formats", "science")
                .whereLayer("flux")
                .mayOnlyAccessLayers("service", "db", "formats", "science")
                .whereLayer("inventory")
                .mayOnlyAccessLayers("service", "db", "formats", "science")
                .check(PRODUCT);
    }

    @Test
    void theLibrariesKnowNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage("org.firedamp.science..", "org.firedamp.formats..", "org.firedamp.db..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "org.hibernate..")
                .check(PRODUCT);
    }

    @Test
    void scienceDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("org.firedamp.science..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void theSimulatorsKnowOnlyTheInputsOfTheMethodsThatTheyTest() {
        classes()
                .that()
                .resideInAPackage("org.firedamp.science.simulation..")
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("org.firedamp..")
                        .or(resideInAnyPackage("..simulation", "..geodesy", "..series", "..track", "..units", "..wind"))
                        .or(belongToAnyOf(
                                Source.class,
                                ColumnTrack.class,
                                ColumnSeries.class,
                                Network.class,
                                Soundings.class,
                                Spectrum.class,
                                WeightingTable.Rows.class)))
                .check(PRODUCT);
    }

    @Test
    void theInventoryCallsNobody() {
        noClasses()
                .that()
                .resideInAPackage("org.firedamp.inventory..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Peers.class, Outbox.class, HttpClient.class, RestClient.class)
                .check(PRODUCT);
    }

    @Test
    void theDemoUsesOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAnyPackage("org.firedamp.launcher.demo..", "org.firedamp.launcher.client..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.firedamp.gateway..",
                        "org.firedamp.ingest..",
                        "org.firedamp.flux..",
                        "org.firedamp.inventory..",
                        "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void noEntityLeavesItsPackage() {
        classes()
                .that()
                .areAnnotatedWith(Entity.class)
                .should()
                .bePackagePrivate()
                .check(PRODUCT);
    }

    @Test
    void featuresFormNoCycles() {
        slices().matching("org.firedamp.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarkedAndNamedForWhatItDoes() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .allSatisfy(feature -> {
                    assertThat(feature.isAnnotatedWith(NullMarked.class))
                            .as(feature.getName())
                            .isTrue();
                    assertThat(feature.getRelativeName()).isNotIn("util", "utils", "dto", "impl");
                });
    }
}
