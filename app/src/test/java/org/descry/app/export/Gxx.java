package org.descry.app.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.Api;

/** Runs g++ on Linux x64. Where it cannot, the test is skipped, or fails if DESCRY_REQUIRE_NATIVE is set. */
final class Gxx {
    static final String DIRECTX = System.getenv().getOrDefault("DESCRY_DIRECTX_HEADERS", "/usr/include/directx");
    private static final String MINGW = "/usr/share/mingw-w64/include";
    private static final String STUBS = "/usr/include/wsl/stubs";
    private static final String PRELUDE_12 = "#include <wsl/winadapter.h>\n#include <d3d12.h>\n#include <math.h>\n";
    private static final String PRELUDE_11 = """
        #include <stddef.h>
        #include <_mingw.h>
        #undef __stdcall
        #define __stdcall __attribute__((ms_abi))
        #include <windows.h>
        #include <d3d11.h>
        """;

    private Gxx() {}

    static void require(String packages, String... paths) {
        boolean met = System.getProperty("os.arch").equals("amd64")
                && Stream.concat(Stream.of("/usr/bin/g++"), Stream.of(paths))
                        .map(Path::of)
                        .allMatch(Files::exists);
        String why = "needs g++ and " + packages + " on x64";
        if (System.getenv("DESCRY_REQUIRE_NATIVE") != null) {
            assertThat(met).as(why).isTrue();
        }
        assumeTrue(met, why);
    }

    /** Compiles all files in one run, each in a namespace. C++14 still has trigraphs. */
    static void compile(Api api, List<String> files, Path folder) throws IOException {
        require("directx-headers-dev and mingw-w64-common", DIRECTX, STUBS, MINGW);
        StringBuilder all = new StringBuilder(api == Api.D3D12 ? PRELUDE_12 : PRELUDE_11);
        for (int i = 0; i < files.size(); i++) {
            all.append("namespace file")
                    .append(i)
                    .append(" {\n")
                    .append(files.get(i))
                    .append("}\n");
        }
        Files.writeString(folder.resolve("all.cpp"), all);
        List<String> command = new ArrayList<>(List.of(
                "g++",
                "-std=c++14",
                "-fsyntax-only",
                "-Wall",
                "-Werror",
                "-Wno-trigraphs",
                "-Wno-unused-variable",
                "all.cpp"));
        command.addAll(
                api == Api.D3D12
                        ? List.of("-isystem", STUBS, "-isystem", DIRECTX)
                        : List.of(
                                "@" + Path.of("../.ci/windows-headers.options").toAbsolutePath(), "-isystem", MINGW));
        run(folder, command);
    }

    /** Gives the standard output of a program that must succeed. */
    static String run(Path folder, List<String> command) throws IOException {
        Path errors = folder.resolve("errors.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.onExit().join().exitValue();
        assertThat(status)
                .as(Files.readString(errors, StandardCharsets.ISO_8859_1))
                .isZero();
        return output;
    }
}
