package org.descry.app.workspace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * Things that happen, told to subscribers in the order in which they subscribed. Each hears every event once, even one
 * that equals the last. An event that a subscriber causes waits until all have heard the one before it.
 */
public final class Events<E> {
    private final LiveValue<@Nullable E> current = new LiveValue<>(null);
    private final Queue<E> waiting = new ArrayDeque<>();
    private boolean delivering;

    Events() {}

    /** The subscriber hears only of what happens from now on. */
    public Subscription subscribe(Consumer<? super E> subscriber) {
        return current.subscribe(() -> subscriber.accept(requireNonNull(current.getValue())));
    }

    /** Whether some subscribers may be yet to hear of an event. */
    public boolean isDelivering() {
        return delivering;
    }

    void publish(E event) {
        waiting.add(event);
        if (!delivering) {
            delivering = true;
            try {
                while (!waiting.isEmpty()) {
                    current.set(waiting.remove());
                }
            } finally {
                delivering = false;
            }
        }
    }
}
