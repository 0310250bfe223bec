package org.descry.model.file;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.text.BadValueException;

/**
 * The member that says which version of its format a file is in.
 *
 * @param noun what such a file is called
 */
public record FormatVersion(String member, int current, String noun) {
    /** Reads the member's value. */
    public long check(Tokens in) throws IOException, UnreadableLayoutException {
        return check(in, in.scalar(Unsigned.UINT32, member));
    }

    /** For a file that could not be read: a newer file's first unknown word is not the real reason. */
    void rejectOther(JsonInput input) throws UnreadableLayoutException {
        try (JsonParser parser = input.parser()) {
            Tokens in = new Tokens(parser, 0);
            in.next();
            if (in.findMember(member) && parser.currentToken().isScalarValue()) {
                check(in, Unsigned.UINT32.parse(parser.getText()));
            }
        } catch (IOException | BadValueException noVersionFound) {
            // The caller's complaint stands.
        }
    }

    private long check(Tokens in, long version) throws UnreadableLayoutException {
        if (version != current) {
            throw in.error("This %s is in format version %s, and this Descry reads version %s.%s"
                    .formatted(noun, version, current, version > current ? " Use a newer Descry." : ""));
        }
        return version;
    }
}
