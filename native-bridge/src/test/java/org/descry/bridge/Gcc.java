package org.descry.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compiles C for Linux x64 against the Windows headers, with Windows' calling convention and 16-bit characters. */
final class Gcc {
    static final Path WINDOWS_HEADERS = Path.of("/usr/share/mingw-w64/include");
    static final Path DIRECTX_HEADERS =
            Path.of(System.getenv().getOrDefault("DESCRY_DIRECTX_HEADERS", "/usr/include/directx"));
    static final String INCLUDES = """
            #define INITGUID
            #include <stddef.h>
            #include <_mingw.h>
            #undef __stdcall
            #define __stdcall __attribute__((ms_abi))
            #include <windows.h>
            #include <dxgi1_4.h>
            #include <d3d11.h>
            #include <d3d11sdklayers.h>
            #include <d3d12.h>
            #include <d3d12sdklayers.h>
            """;

    record Result(int status, String output) {}

    private Gcc() {}

    static void require() {
        Needs.that(
                Stream.of(Path.of("/usr/bin/gcc"), WINDOWS_HEADERS, DIRECTX_HEADERS)
                                .allMatch(Files::exists)
                        && System.getProperty("os.arch").equals("amd64"),
                "needs gcc, mingw-w64-common and directx-headers-dev on x64");
    }

    static Result forWindows(String source, String... options) throws IOException {
        List<String> all = new ArrayList<>(List.of(
                "@" + Path.of("../.ci/windows-headers.options"), "-I" + DIRECTX_HEADERS, "-I" + WINDOWS_HEADERS));
        all.addAll(List.of(options));
        return run(INCLUDES + source, all.toArray(String[]::new));
    }

    /** Builds a shared library from a C file beside this class. */
    static Path library(String name, Path folder) throws IOException {
        require();
        Path library = folder.resolve("lib" + name + ".so");
        try (InputStream source = Gcc.class.getResourceAsStream(name + ".c")) {
            Result built = forWindows(
                    new String(source.readAllBytes(), StandardCharsets.UTF_8),
                    "-shared",
                    "-fPIC",
                    "-o",
                    library.toString());
            assertThat(built.status()).as(built.output()).isZero();
        }
        return library;
    }

    static Result run(String source, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of("gcc", "-w", "-x", "c", "-"));
        command.addAll(List.of(options));
        Process gcc = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (OutputStream in = gcc.getOutputStream()) {
            in.write(source.getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(gcc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(gcc.onExit().join().exitValue(), output);
    }
}
