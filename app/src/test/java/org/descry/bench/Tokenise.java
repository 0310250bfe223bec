package org.descry.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.File;
import java.io.IOException;

/** Has Jackson read every token of a file, and nothing more. */
public final class Tokenise {
    private Tokenise() {}

    public static void main(String[] args) throws IOException {
        long tokens = 0;
        try (JsonParser parser = new JsonFactory().createParser(new File(args[0]))) {
            while (parser.nextToken() != null) {
                tokens++;
            }
        }
        System.out.println(tokens);
    }
}
