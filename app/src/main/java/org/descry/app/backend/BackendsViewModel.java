package org.descry.app.backend;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.descry.api.BackendException;
import org.descry.api.BackendProvider;
import org.descry.app.workspace.Prompts;
import org.descry.app.workspace.Workspace;
import org.descry.model.backend.BackendChoice;
import org.descry.model.d3d.descs.Api;

/** The backends on offer, with their devices or the reason why they have none. */
public final class BackendsViewModel {
    /**
     * One backend.
     *
     * @param obstacle why it cannot be used, and what to install; empty if it can
     */
    public record Offer(BackendChoice choice, List<String> devices, String obstacle) {}

    private final Workspace workspace;
    private final Prompts prompts;
    private Map<String, String> options = Map.of();

    public BackendsViewModel(Workspace workspace, Prompts prompts) {
        this.workspace = workspace;
        this.prompts = prompts;
    }

    /** Takes the command line's choice. {@code then} runs whether or not that backend opens. */
    public void start(BackendChoice choice, Runnable then) {
        options = choice.options();
        if (choice.isEmulated()) {
            then.run();
            return;
        }
        survey(offers -> {
            Offer offer = find(offers, choice.provider().id());
            if (offer.obstacle().isEmpty()) {
                workspace.switchBackend(choice, then);
            } else {
                explain(offer);
                then.run();
            }
        });
    }

    /** Asks each backend for its devices. That starts drivers, so it waits until somebody wants to know. */
    public void survey(Consumer<List<Offer>> done) {
        Api api = workspace.replay().api();
        workspace
                .jobs()
                .run(
                        "Looking for devices",
                        progress -> BackendChoice.providers().stream()
                                .map(provider -> offer(provider, api))
                                .toList(),
                        done);
    }

    public void choose(Offer offer, String device) {
        workspace.switchBackend(offer.choice().on(device), () -> {});
    }

    public void explain(Offer offer) {
        prompts.showFailure("The " + offer.choice().provider().id() + " backend cannot be used", offer.obstacle());
    }

    /** Runs the action on a device that can read resources back, after switching to one if need be. */
    void onRealDevice(Runnable action) {
        if (workspace.session().canVerify()) {
            action.run();
        } else {
            survey(offers -> {
                Offer offer = find(offers, BackendChoice.NATIVE);
                if (offer.obstacle().isEmpty()) {
                    workspace.switchBackend(offer.choice(), action);
                } else {
                    explain(offer);
                }
            });
        }
    }

    private Offer offer(BackendProvider provider, Api api) {
        BackendChoice choice = new BackendChoice(provider, options, false);
        try {
            return new Offer(choice, choice.devices(api), "");
        } catch (BackendException e) {
            return new Offer(choice, List.of(), e.getMessage());
        }
    }

    private static Offer find(List<Offer> offers, String id) {
        return offers.stream()
                .filter(offer -> offer.choice().provider().id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
