package dev.jted.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class EventTest {
  private final Event<Integer> event = new Event<>();
  private final List<String> heard = new ArrayList<>();

  private Job listen(String name) {
    return event.subscribe(value -> heard.add(name + value));
  }

  @Test
  void listenersHearInTheOrderOfSubscribingUntilTheyCancel() {
    Job first = listen("a");
    listen("b");
    event.publish(1);
    first.cancel();
    first.cancel();
    event.publish(2);
    assertThat(heard).containsExactly("a1", "b1", "b2");
  }

  @Test
  void aListenerThatSubscribesDuringAnEventHearsTheNext() {
    event.subscribe(_ -> listen("late"));
    event.publish(1);
    event.publish(2);
    assertThat(heard).containsExactly("late2");
  }

  @Test
  void aListenerThatCancelsItselfCostsTheNextOneNothing() {
    var once = new AtomicReference<Job>();
    once.set(
        event.subscribe(
            value -> {
              heard.add("once" + value);
              once.get().cancel();
            }));
    listen("b");
    event.publish(1);
    event.publish(2);
    assertThat(heard).containsExactly("once1", "b1", "b2");
  }
}
