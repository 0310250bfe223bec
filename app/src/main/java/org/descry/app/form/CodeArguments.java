package org.descry.app.form;

import static java.util.Objects.requireNonNullElse;
import static org.descry.model.text.Words.counted;

import java.util.List;
import java.util.Objects;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;
import org.descry.model.layout.PipelineCalls;
import org.descry.model.layout.ShaderCode;

/** The three kinds of argument that hold code: a root signature's text, a draw's shader and a pipeline state's stages. */
public final class CodeArguments {
    private CodeArguments() {}

    public static boolean holdsCode(Param<?> param) {
        return param.kind() == Param.Kind.SHADER || param.equals(Param.SHADER) || param.equals(Param.SIGNATURE_TEXT);
    }

    /** Those that the form has a row for. */
    public static List<Param<?>> of(DraftViewModel draft) {
        List<Param<?>> absent = Rows.stagesToAdd(draft);
        return draft.call().type().params().stream()
                .filter(param -> holdsCode(param) && !absent.contains(param))
                .toList();
    }

    /** Empty if there is none. */
    public static String text(Call call, Param<?> param) {
        Object value = call.given(param);
        return value instanceof ShaderCode code ? requireNonNullElse(code.hlsl(), "") : Objects.toString(value, "");
    }

    public static String unedited(DraftViewModel draft, Param<?> param) {
        return text(draft.start(), param);
    }

    /** Empty if none is named. */
    public static String entry(Call call, Param<?> param) {
        return call.given(param) instanceof ShaderCode code ? requireNonNullElse(code.entry(), "") : "";
    }

    /** "4 bytes, compiled", or empty if the argument is not compiled. */
    public static String compiled(Call call, Param<?> param) {
        boolean isSignature = param.equals(Param.BYTECODE)
                || (param.equals(Param.SIGNATURE_TEXT) && text(call, param).isBlank());
        String base64 = call.given(param) instanceof ShaderCode code
                ? code.bytecode()
                : isSignature ? call.given(Param.BYTECODE) : null;
        if (base64 == null) {
            return "";
        }
        int padding = base64.endsWith("==") ? 2 : base64.endsWith("=") ? 1 : 0;
        return counted((base64.length() - padding) * 3L / 4, "byte") + ", compiled";
    }

    /** Also drops the argument's bytecode. {@code entry} counts only for a stage. */
    public static void set(DraftViewModel draft, Param<?> param, String text, String entry) {
        if (param.equals(Param.SHADER)) {
            draft.set(Param.SHADER, text.isEmpty() ? null : text);
        } else if (param.equals(Param.BYTECODE)) {
            draft.replaceBytecode();
        } else if (param.equals(Param.SIGNATURE_TEXT)) {
            if (!compiled(draft.call(), param).isEmpty()) {
                draft.replaceBytecode();
            }
            draft.set(Param.SIGNATURE_TEXT, text);
        } else {
            PipelineCalls.stagesOf(draft.call().type()).stream()
                    .map(PipelineCalls.Stage::param)
                    .filter(param::equals)
                    .forEach(stage -> draft.setShader(stage, text, entry));
        }
    }
}
