package org.descry.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.descry.app.NativeDevice;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackendCommandsTest {
    private static final String LAYOUT = """
            {"descry": 1, "api": "D3D12", "calls": [
              {"call": "CreateDescriptorHeap", "name": "h", "desc": {"NumDescriptors": 4}},
              {"call": "CreateCommittedResource", "name": "b", "desc": {"Dimension": "BUFFER", "Width": 256, "Flags": 4}},
              {"call": "CreateUnorderedAccessView", "resource": "b", "dest": {"heap": "h", "index": 2}, "desc":
                {"Format": "R32_UINT", "ViewDimension": "BUFFER", "Buffer": {"FirstElement": 8, "NumElements": 16}}}]}
            """;

    @TempDir
    Path folder;

    private Path layout;

    @BeforeEach
    void writeTheLayout() throws IOException {
        layout = Files.writeString(folder.resolve("a.json"), LAYOUT);
    }

    @Test
    void checkNamesTheNativeDevice() {
        String name = NativeDevice.require();
        Invocation run = Invocation.of("check", "--backend", "native", "--format", "json", layout);
        assertThat(run.out())
                .contains("\"backend\":\"native\",\"device\":{\"name\":\"" + name)
                .containsPattern("\"increments\":\\[\\d+,\\d+,\\d+,\\d+]");
        assertThat(run.status()).isZero();
    }

    @Test
    void verifyPrintsTheObservedBytes() {
        NativeDevice.require();
        Invocation run = Invocation.of("verify", "--format", "json", layout);
        assertThat(run.lines())
                .singleElement()
                .asString()
                .startsWith("{\"heap\":\"h\",\"index\":2,\"outcome\":\"match\",\"reason\":")
                .endsWith("\"observedBytes\":[32,96]}");
        assertThat(run.status()).isZero();
    }

    @Test
    void withoutALibraryTheReasonIsGivenAndTheRestWorks() {
        Invocation list = Invocation.of("backends", "--native-library", folder.resolve("absent"));
        assertThat(list.out())
                .contains("Emulated device")
                .containsPattern("native .*unavailable: .*absent cannot be loaded");
        assertThat(list.status()).isZero();

        Invocation check =
                Invocation.of("check", "--backend", "native", "--native-library", folder.resolve("absent"), layout);
        assertThat(check.err())
                .startsWith("descry: ")
                .contains("cannot be loaded")
                .hasLineCount(1);
        assertThat(check.status()).isEqualTo(2);
        assertThat(Invocation.of("check", "--backend", "natvie", layout).err()).contains("Did you mean \"native\"?");
    }

    @Test
    void theBackendInTheManualLoadsFromItsOwnJar() throws IOException {
        String source = Files.readString(Path.of("../docs/backends.md"))
                .split("```java", -1)[1]
                .split("```", -1)[0];
        Path classes = Files.createDirectories(folder.resolve("classes/META-INF/services"))
                .resolve("../..")
                .normalize();
        Files.writeString(
                classes.resolve("META-INF/services/org.descry.api.BackendProvider"), "Frugal\nNoSuchBackend\n");
        Path file = Files.writeString(folder.resolve("Frugal.java"), source);
        Path jar = folder.resolve("frugal.jar");
        assertThat(tool("javac", "-cp", System.getProperty("java.class.path"), "-d", classes, file))
                .isZero();
        assertThat(tool("jar", "cf", jar, "-C", classes, ".")).isZero();
        Files.writeString(layout, LAYOUT.replace("\"NumDescriptors\": 4", "\"NumDescriptors\": 400"));

        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader withJar = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(withJar);
            assertThat(Invocation.of("backends").out()).contains("Frugal device", "NoSuchBackend not found");
            assertThat(Invocation.of("check", "--backend", "frugal", "--format", "json", layout)
                            .out())
                    .contains("\"increments\":[64,", "\"result\":\"E_OUTOFMEMORY\"", "native.refused");
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    private static int tool(String name, Object... args) {
        return java.util.spi.ToolProvider.findFirst(name)
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        Stream.of(args).map(String::valueOf).toArray(String[]::new));
    }
}
