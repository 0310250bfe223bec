package org.descry.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.util.Subscription;
import org.junit.jupiter.api.Test;

class EventsTest {
    private final Events<String> events = new Events<>();
    private final List<String> heard = new ArrayList<>();

    @Test
    void anEventThatEqualsTheLastIsHeardToo() {
        events.publish("before");
        Subscription subscription = events.subscribe(heard::add);
        events.publish("same");
        events.publish("same");
        subscription.unsubscribe();
        events.publish("after");

        assertThat(heard).containsExactly("same", "same");
    }

    @Test
    void anEventThatASubscriberCausesComesSecondForEverybody() {
        events.subscribe(event -> {
            heard.add("a " + event);
            if (event.equals("outer")) {
                events.publish("inner");
            }
        });
        events.subscribe(event -> heard.add("b " + event));
        events.publish("outer");

        assertThat(heard).containsExactly("a outer", "b outer", "a inner", "b inner");
    }

    @Test
    void aLiveValueTellsOfItselfAtOnceAndOfEverySet() {
        LiveValue<String> value = new LiveValue<>("same");
        value.subscribe(now -> heard.add(now));
        value.set("same");

        assertThat(heard).containsExactly("same", "same");
    }
}
