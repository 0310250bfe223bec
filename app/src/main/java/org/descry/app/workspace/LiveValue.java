package org.descry.app.workspace;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValueBase;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * An observable value for objects that change inside. A property keeps quiet when it is set to an equal value; this
 * tells its subscribers every time. Only those that ask for the old value as well are told of differences alone.
 */
@SuppressWarnings("NullAway") // T says whether null is a value, but NullAway does not read type arguments.
public final class LiveValue<T extends @Nullable Object> extends ObservableValueBase<T> {
    private T value;

    public LiveValue(@Nullable T first) {
        value = first;
    }

    @Override
    public T getValue() {
        return value;
    }

    public void set(@Nullable T next) {
        value = next;
        fireValueChangedEvent();
    }

    @Override
    public Subscription subscribe(Consumer<? super T> subscriber) {
        subscriber.accept(value);
        return subscribe(() -> subscriber.accept(value));
    }
}
