// finds: exception
// When the atomic count of looks reaches 200,000 the guest stops waiting and unwraps an Optional that a slow porter has not yet filled.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class HotelWakeUp {
  static final AtomicReference<Optional<String>> tray = new AtomicReference<>(Optional.empty());
  static final AtomicLong looks = new AtomicLong();
  public static void main(String[] args) {
    new Thread(() -> tray.set(Optional.of("coffee")), "porter").start();
    while (tray.get().isEmpty() && looks.incrementAndGet() % 200_000 != 0) Thread.onSpinWait();
    System.out.println(tray.get().orElseThrow() + " after " + looks + " looks");
  }
}
