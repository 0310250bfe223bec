package org.descry.app.labs;

import java.nio.file.Path;
import org.descry.api.UnreadableLayoutException;
import org.descry.app.workspace.DocumentViewModel;
import org.descry.app.workspace.Prompts;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.file.AtomicFile;
import org.descry.model.layout.Layout;
import org.descry.model.text.Words;
import org.descry.model.tools.lab.LabDraft;

/** Drafts a lab file from the open layout. */
public final class LabMaker {
    private static final String USUAL_NAME = "my-lab";

    private final Workspace workspace;
    private final Selection selection;
    private final DocumentViewModel document;
    private final Prompts prompts;

    public LabMaker(Workspace workspace, Selection selection, DocumentViewModel document, Prompts prompts) {
        this.workspace = workspace;
        this.selection = selection;
        this.document = document;
        this.prompts = prompts;
    }

    void make() {
        selection.leaving(() -> {
            Layout solved = workspace.session().layout();
            /* A trial draft, so that nobody picks a file for a layout that makes no lab. */
            workspace
                    .jobs()
                    .run(
                            "Making a lab",
                            progress -> draft(solved, USUAL_NAME),
                            trial -> prompts.chooseFileToSave(document.lastFolder(), USUAL_NAME + ".lab.json")
                                    .ifPresent(file -> save(solved, file)));
        });
    }

    private void save(Layout solved, Path file) {
        workspace
                .jobs()
                .run(
                        "Saving " + file.getFileName(),
                        progress -> {
                            String text = draft(solved, titleOf(file));
                            AtomicFile.write(file, out -> out.write(text));
                            return file;
                        },
                        written -> {
                            workspace.status().set("Saved " + written);
                            if (prompts.ask(
                                            "Try the lab now?",
                                            "The draft is in " + written
                                                    + ". Write its explanation and hints in a text editor.",
                                            "Try it")
                                    == 0) {
                                document.open(written);
                            }
                        });
    }

    private static String titleOf(Path file) {
        String words = String.valueOf(file.getFileName())
                .replaceFirst("(\\.lab)?\\.[^.]*$", "")
                .replaceAll("[-_]", " ")
                .strip();
        return Words.capitalised(words.isEmpty() ? USUAL_NAME : words);
    }

    private static String draft(Layout solved, String title) throws UnreadableLayoutException {
        try {
            return LabDraft.of(solved, title);
        } catch (IllegalArgumentException unsuitable) {
            throw new UnreadableLayoutException(String.valueOf(unsuitable.getMessage()), 0);
        }
    }
}
